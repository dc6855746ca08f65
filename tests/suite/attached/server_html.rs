//! What only the server's text shows.

use futures::StreamExt;
use leptos_meta::{MetaTags, ServerMetaContext, provide_meta_context};

use crate::support::{server::render, *};

#[tokio::test]
async fn css_goes_to_the_head_once_with_the_nonce() {
    let (meta, output) = ServerMetaContext::new();
    let mut nonce = String::new();
    let html = render(Mode::OutOfOrder, |_| {
        provide_context(meta);
        provide_meta_context();
        leptos::nonce::provide_nonce();
        nonce = use_nonce().unwrap().to_string();
        view! { <html><head><MetaTags/></head><body><Grid><Grid/></Grid><Grid/></body></html> }
            .into_any()
    })
    .await;
    let page: String =
        output.inject_meta_context(futures::stream::iter([html])).await.collect().await;
    let (head, body) = page.split_once("</head>").unwrap();
    assert_eq!([head, body].map(|part| part.matches("<style").count()), [1, 0]);
    assert!(head.contains(&format!("nonce=\"{nonce}\"")));
    assert!(
        head.contains("[data-attached=\"grid\"] >") || head.contains("[data-attached=\"grid\"]>")
    );
}

#[tokio::test]
async fn ids_are_unique_and_the_same_for_each_request() {
    let view = |_| {
        view! {
            <DropdownButton label="a"/><DropdownButton label="b"/>
            <Tabs><p {..Tabs::header("c")}/></Tabs>
        }
        .into_any()
    };
    let html = render(Mode::InOrder, view).await;
    assert_eq!(html, render(Mode::InOrder, view).await);
    let ids = html.split(" id=\"").skip(1).map(|rest| rest.split('"').next());
    assert_eq!(
        ids.collect::<std::collections::HashSet<_>>().len(),
        8,
        "six elements and two stylesheets"
    );
}

#[tokio::test]
async fn users_text_stays_text() {
    const TEXT: &str = "\"><script>;x:y</style>";
    static NOTE: AttachedProperty<String> = AttachedProperty::new("note");
    let html = render(Mode::InOrder, |_| {
        let note: Children = Box::new(|| view! { <p {..NOTE.set(TEXT)}/> }.into_any());
        view! {
            <Grid rows=TEXT areas=TEXT gap=TEXT><p {..Grid::area(TEXT)}/></Grid>
            <Highlighter><p {..Highlighter::highlight(TEXT)}/></Highlighter>
            <Tabs label=TEXT><p id={TEXT} {..Tabs::header(TEXT)}/></Tabs>
            <Modal open=RwSignal::new(true) label=TEXT/>
            {Visitor::new().css_variable(&NOTE).visit(note)}
        }
        .into_any()
    })
    .await;
    assert!(!html.contains("<script"));
    let styles = html.split(" style=\"").skip(1).filter_map(|rest| rest.split('"').next());
    let styles: Vec<String> = styles.map(|style| style.replace("&gt;", ">")).collect();
    assert!(styles.iter().any(|style| style.contains("--note")));
    assert!(styles.iter().all(|style| !style.contains(";x:")), "{styles:?}");
}

#[tokio::test]
async fn a_property_key_stays_out_of_the_markup() {
    static MARK: AttachedProperty<bool> = AttachedProperty::new("mark");
    let child: Children = Box::new(|| view! { <p {..MARK.set(true)}/> }.into_any());
    let html = render(Mode::InOrder, |_| Visitor::new().state_class(&MARK).visit(child)).await;
    assert_eq!(html.replace("  ", " ").replace("<!>", ""), r#"<p class="mark"></p>"#);
}

#[tokio::test]
async fn of_two_tooltips_the_later_is_written_and_as_text() {
    let view = |_| {
        view! {
            <p {..Tooltip::text("earlier")} {..Tooltip::text("\"><later")}/>
            <p {..Tooltip::text("sibling")}/>
        }
        .into_any()
    };
    let html = render(Mode::InOrder, view).await;
    let texts =
        html.split("data-attached-tooltip=\"").skip(1).filter_map(|rest| rest.split('"').next());
    assert_eq!(Vec::from_iter(texts), ["&quot;&gt;&lt;later", "sibling"]);
}

#[tokio::test]
async fn a_containers_function_runs_once_for_a_child_with_several_setters() {
    static FIRST: AttachedProperty<u8> = AttachedProperty::new("first");
    static SECOND: AttachedProperty<u8> = AttachedProperty::new("second");
    for mode in [Mode::InOrder, Mode::OutOfOrder] {
        let runs = std::sync::Arc::new(std::sync::atomic::AtomicUsize::new(0));
        let counted = runs.clone();
        let visitor = Visitor::new().marks(&[&FIRST, &SECOND], move |_, marks| {
            counted.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            marks.class("marked");
        });
        let text = r#" attached-tag="0""#;
        let children: Children = Box::new(move || {
            view! { {text}<p {..FIRST.set(1)} title={text} {..SECOND.set(2)}/> }.into_any()
        });
        let html = render(mode, |_| visitor.visit(children)).await;
        assert_eq!(
            html.trim_end_matches("<!>"),
            format!(r#"{text}<p title=" attached-tag=&quot;0&quot;" class="marked"></p>"#)
        );
        assert_eq!(runs.load(std::sync::atomic::Ordering::Relaxed), 1);
    }
}
