use super::*;

#[test]
fn disabled_moves_the_same_nodes_and_teleports_keep_their_order() {
    let inline = ref_(false);
    let view = view! {
        <div>
            <Teleport to="#overlay" :disabled={inline}><p>1</p></Teleport>
            <Teleport to="#overlay"><b>2</b><Teleport to="#overlay">3</Teleport></Teleport>
        </div>
    };
    play(view, |page| {
        let (teleported, first) = ("<div></div><p>1</p><b>2</b>3", page.find("p"));
        assert_eq!(page.html(), teleported);
        set(inline, true);
        assert_eq!(page.html(), "<div><p>1</p></div><b>2</b>3");
        set(inline, false);
        assert_eq!((page.html(), page.find("p")), (teleported.into(), first));
    });
}

#[test]
fn content_injects_from_its_logical_parent_and_leaves_with_it() {
    static TITLE: InjectionKey<&str> = InjectionKey::new("title");
    component! {
        Modal {
            emits { close() }
            setup { let title = inject(&TITLE); }
            template { <p @click={emit.close()}>{{ title }}</p> }
        }

        Owner {
            setup {
                let open = ref_(true);
                provide(&TITLE, "hello");
            }
            template {
                <div @click={log("bubbled")}>
                    <Teleport v-if={open} to="body"><Modal @close={open = false} /></Teleport>
                </div>
            }
        }
    }
    play(view! { <Owner /> }, |page| {
        assert_eq!(page.html(), "<div></div><p>hello</p>");
        page.find("p").click();
        assert_eq!([page.html(), logged()], ["<div></div>", ""]);
    });
}

#[test]
fn the_target_may_come_with_the_same_render_and_may_change() {
    let to = ref_("#a");
    play(view! { <Teleport :to defer>x</Teleport><p id="a" /><p id="b" /> }, |page| {
        assert_eq!(page.html(), r#"<p id="a">x</p><p id="b"></p>"#);
        set(to, "#b");
        assert_eq!(page.html(), r#"<p id="a"></p><p id="b">x</p>"#);
        set(to, "#c");
        assert_eq!(page.text(), "");
        assert_eq!(take_console(), ["motet: `<Teleport>` has no target: nothing matches `#c`"]);
        set(to, "#b");
        assert_eq!(page.find("#b").text(), "x");
    });
}

#[test]
fn the_target_may_be_an_element_ref() {
    component! {
        Owner {
            setup { let target = element_ref(); }
            template { <Teleport :to={target}>x</Teleport><p ref={target} /> }
        }
    }
    play(view! { <Owner /> }, |page| assert_eq!(page.html(), "<p>x</p>"));
}

#[test]
fn content_is_out_of_the_page_while_its_owner_is_kept_away_or_pending() {
    component! { Dialog { template { <Teleport to="#overlay">x</Teleport> } } }
    let on = ref_(true);
    play(view! { <KeepAlive><Dialog v-if={on} /></KeepAlive> }, |page| {
        set(on, false);
        assert_eq!(page.text(), "");
        set(on, true);
        assert_eq!(page.text(), "x");
    });
    play(view! { <Suspense><div><Dialog /><Slow name="a" :ms={10} /></div></Suspense> }, |page| {
        assert_eq!(page.text(), "");
        wait(page, 10);
        assert_eq!(page.text(), "ax");
    });
}
