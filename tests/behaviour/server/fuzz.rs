use super::{parsed::Parsed, render};
use fuzz::Random;
use motet::{
    composables::use_title,
    prelude::*,
    ssr::{Shell, SsrContext, use_server_state},
    testing::take_console,
};

/// Set apart by `|`.
const PIECES: &str = "<|>|/|</|<!--|-->|--|!|<script|</script|</SCRIPT >|</style|</title>|<title>|</textarea>|\
    <b>|]]>|&|&amp|&#|\"|'|=| |\n|\r|\\|\\u003c|\u{2028}|é|id=app|<body>|</head>|<link";

component! {
    Carrier {
        props { key_text: String, text: String }
        setup {
            use_server_state(key_text.get(), || text.get());
            use_title(text);
        }
        template {
            <p :title={text}>{{ text }}</p><textarea>{{ text }}</textarea><pre>{{ text }}</pre>
            <Teleport to="#overlay"><i>{{ text }}</i></Teleport>
        }
        style { "p { color: red }" }
    }
}

fn rendered(key_text: &str, text: &str) -> (SsrContext, String) {
    let (context, key_text, text) =
        (SsrContext::new(), ref_(key_text.to_owned()), ref_(text.to_owned()));
    context.set_nonce(key_text.get());
    let html = render(create_app(view! { <Carrier :key_text :text /> }).plugin(context.clone()));
    (context, html)
}

const SHELL: &str = "<!doctype html><head><title>a</title><!-- b --><link rel='c'></head>\
    <body><div id=\"app\"></div><div id=overlay></div><hr></body>";

#[test]
fn fuzz_any_text_and_state_parse_back_as_they_were() {
    let (shell, pieces) = (Shell::new(SHELL, "#app").unwrap(), Vec::from_iter(PIECES.split('|')));
    let generate = |random: &mut Random| [(); 2].map(|()| random.text(&pieces, 8));
    fuzz::check(300, generate, |[key, text]| {
        let scope = effect_scope();
        let (context, html) = scope.run(|| rendered(key, text));
        scope.stop();
        let page = Parsed::document(&shell.page(&context, &html));
        let tags = "html head title link style body div p textarea pre script div i hr";
        assert_eq!(page.tags().join(" "), tags);
        assert_eq!(serde_json::from_str::<String>(&page.find("script").text).unwrap(), *text);

        // Outside JSON, HTML has no way to write a NUL.
        let [key, text] = [key, text].map(|it| it.replace('\0', "\u{fffd}"));
        for tag in ["title", "p", "textarea", "pre", "i"] {
            assert_eq!(page.find(tag).text, text, "{tag}");
        }
        assert_eq!(page.find("p").attr("title"), Some(&*text));
        assert_eq!(page.find("style").attr("nonce"), Some(&*key));
        assert_eq!(page.find("script").attr("data-motet-state"), Some(&*format!("state:{key}")));
    });
}

#[test]
fn fuzz_a_shell_is_refused_or_takes_the_app_and_its_styles_once() {
    let ((context, html), pieces) = (rendered("nonce", "text"), Vec::from_iter(PIECES.split('|')));
    let generate = |random: &mut Random| random.mutate(SHELL, &pieces);
    fuzz::check(3000, generate, |shell| {
        if let Ok(shell) = Shell::new(shell, "#app") {
            let page = shell.page(&context, &html);
            assert_eq!([&html, "color:red"].map(|part| page.matches(part).count()), [1, 1]);
            take_console();
        }
    });
}
