use motet::{
    composables::{rules::*, use_validation},
    prelude::*,
    testing::{flush, mount},
};

component! {
    SignUp {
        setup {
            let (password, again) = (ref_(String::new()), ref_(String::new()));
            let form = use_validation();
            let first = form.field(password, [
                required("Required"),
                min_length(3, "Short"),
                rule(|text| text != "abc", "Guessable"),
            ]);
            form.field(again, [same_as(password, "Differs")]);
        }
        template {
            <input id="first" v-model={password} @blur={first.touch()} />
            <input id="again" v-model={again} />
            <button @click={form.validate()} /> <a @click={password.clear(); form.reset()} />
            <p>{{ form.valid }} {{ form.dirty }} {{ form.errors.join(",") }}</p>
        }
    }
}

#[test]
fn errors_show_once_a_field_is_dirty() {
    let page = mount(SignUp);
    let state = || page.find("p").text();
    assert_eq!(state(), "false false ");
    page.find("#first").trigger("blur");
    assert_eq!(state(), "false true Required");
    page.find("#first").set_value("éé");
    assert_eq!(state(), "false true Short");
    page.find("#first").set_value("abc");
    page.find("button").click();
    assert_eq!(state(), "false true Guessable,Differs");
    page.find("#again").set_value("abcd");
    page.find("#first").set_value("abcd");
    assert_eq!(state(), "true true ");
    page.find("a").click();
    assert_eq!(state(), "false false ");
}

#[test]
fn a_field_counts_while_its_scope_lives() {
    let (form, scope) = (use_validation(), effect_scope());
    scope.run(|| form.field(false, [required("Agree")]));
    assert!(!form.validate());
    scope.stop();
    flush();
    assert!(form.validate());
}

#[test]
fn rules_can_be_conditional_and_optional() {
    let (age, is_asked) = (ref_(None), ref_(false));
    let rules = [required("Required").when(is_asked), within(18.., "Young").if_some()];
    let field = use_validation().field(age, rules);
    assert!(field.valid.get());
    is_asked.set(true);
    assert!(!field.valid.get());
    age.set(Some(17));
    assert_eq!(field.errors.get(), ["Young"]);
}

#[test]
fn addresses_are_told_from_typos() {
    let passes = |text: &'static str| {
        use_validation().field(text, [email("Wrong"), max_length(30, "Long")]).valid.get()
    };
    for good in ["", "a@b.co", " o'neil+x@mail.example.org", "zoë@bücher.de"] {
        assert!(passes(good), "{good}");
    }
    assert!(!passes("far-too-long-for-this@example.org"));
    for bad in ["a", "a@b", "@b.co", "a@@b.co", "a b@c.de", "a@b..co", "a@b.co,", "a@b.co."] {
        assert!(!passes(bad), "{bad}");
    }
}
