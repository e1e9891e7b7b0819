#[test]
fn each_mistake_gives_one_error_that_names_the_fix() {
    for (source, message) in [
        ("struct S;", "goes on a function"),
        ("fn f() { }", "returns a new name"),
        ("fn f(id: u32) -> S { S {} }", "takes no arguments"),
        ("async fn f() -> S { S {} }", "cannot be async"),
        ("fn f() -> S { let a = ref_(1); }", "ends by listing"),
        ("fn f() -> S { let a = ref_(1); S { a } }", "`let a: Ref<u32>`"),
        ("fn f() -> S { S { a: ref_(1) } }", "one of the store's own"),
        ("fn f() -> S { let a = |id| (); S { a } }", "type of an action's parameter"),
        ("fn f() -> S { let a: A = reactive(b); S { a: readonly(a) } }", "`readonly` needs"),
        ("fn f() -> S { #[persist] let a = computed(b); S {} }", "goes on state"),
        ("fn f() -> S { #[persist(key)] let a = ref_(1); S {} }", "the key goes to"),
    ] {
        let output = super::store(Default::default(), source.parse().unwrap()).to_string();
        assert!(output.contains(message), "{source}: {output}");
        assert_eq!(output.matches("compile_error").count(), 1, "{source}: {output}");
    }
}
