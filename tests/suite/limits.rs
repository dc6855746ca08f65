//! The entries of `docs/limits.md`, in its order. Each has a control, in which plain Leptos or CSS goes wrong in the
//! same way, or lacks the same fact. `tests/server.test.mjs` has those for islands.

use leptos::attr::custom::custom_attribute;

use crate::support::*;

/// Leptos 0.9 passes attributes into an erased view in this build.
const FORWARDS_ATTRIBUTES: bool = cfg!(all(leptos_0_9, erase_components));

/// An erased component with a setter, and with a plain attribute as the control.
fn spread_on<View: IntoView + 'static>(view: View) -> AnyView {
    let control = custom_attribute("data-control", "");
    view.into_any().add_any_attr((Canvas::left(5), control)).into_any()
}

fn has_setter_and_control(page: &Page, selector: &str) -> [bool; 2] {
    [page.rect(selector)[0] == 5.0, page.attribute(selector, "data-control").is_some()]
}

scenario!(
    a_reactive_style_removes_other_styles,
    |knobs| {
        let whole = move || format!("opacity:{}", knobs.number.get());
        let seen = move || {
            let left = |id| document().get_element_by_id(id)?.get_attribute("style");
            knobs.log(format!(
                "{:?}",
                ["ours", "control"].map(|id| left(id).unwrap().contains("5px"))
            ));
        };
        view! {
            <Canvas>
                <p id="ours" style={whole} {..Canvas::left(5)}/>
                <p id="control" style=whole style:left="5px"/>
            </Canvas>
            {move || (knobs.number.get() == 2).then(seen)}
        }
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        assert_eq!(page.text.get_untracked(), "[false, false];");
        assert_eq!([page.rect("#ours")[0], page.rect("#control")[0]], [5.0, 0.0]);
    }
);

scenario!(
    a_later_row_of_an_erased_for_gets_no_attribute,
    |knobs| view! { <Canvas>{spread_on(knobs.rows(|n| view! { <p id=format!("row{n}")/> }))}</Canvas> },
    async |page| {
        page.set(page.list, vec![1, 2, 3, 4]).await;
        assert_eq!(has_setter_and_control(&page, "#row3"), [true; 2]);
        assert_eq!(has_setter_and_control(&page, "#row4"), [FORWARDS_ATTRIBUTES; 2]);
    }
);

scenario!(
    an_erased_view_that_is_kept_for_later_gets_no_attribute,
    |knobs| {
        let banner = spread_on(move || knobs.busy.get().then(|| view! { <p id="banner"/> }));
        let kept = std::sync::Mutex::new(Some(banner));
        view! { <Canvas>{move || knobs.off.get().then(|| kept.lock().unwrap().take())}</Canvas> }
    },
    async |page| {
        page.set(page.off, true).await;
        page.set(page.busy, true).await;
        assert_eq!(has_setter_and_control(&page, "#banner"), [FORWARDS_ATTRIBUTES; 2]);
        page.allow_warning("leptos-attached: ");
    }
);

scenario!(
    all_unset_overrides_any_cascade_layer,
    |_| view! {
        <style>"@layer app { #control { grid-area: 1 / 2 } } .reset { all: unset }"</style>
        <Grid columns="50, 50">
            <p id="ours" class="reset" {..Grid::cell(1, 2)}/>
            <p id="control" class="reset"/>
        </Grid>
    },
    async |page| {
        assert_eq!(
            ["#ours", "#control"].map(|id| page.style(id, "grid-column-start")),
            ["auto"; 2]
        );
    }
);

scenario!(
    the_effects_of_a_view_run_as_long_as_the_place_that_created_it,
    |knobs| {
        let logging = move |name: &'static str| {
            Effect::new(move || knobs.log(format!("{name} {}", knobs.number.get())));
            view! { <b/> }.into_any()
        };
        let header = Tabs::header(logging("ours"));
        let control = std::sync::Mutex::new(Some(logging("control")));
        let page = move || view! { <p {..header.clone()}>{control.lock().unwrap().take()}</p> };
        view! { <Tabs>{move || knobs.on.get().then(&page)}</Tabs> }
    },
    async |page| {
        page.set(page.on, false).await;
        page.set(page.number, 2_usize).await;
        assert!(page.text.get_untracked().ends_with("ours 2;control 2;"));
    }
);

#[cfg(not(target_arch = "wasm32"))]
mod on_the_server {
    use std::panic::catch_unwind;

    use leptos::attr::any_attribute::IntoAnyAttribute;
    use leptos_router::{components::*, location::RequestUrl, path};

    use super::*;
    use crate::support::server::render;

    #[test]
    fn routes_take_no_attribute() {
        let panics = |attribute: fn() -> leptos::attr::any_attribute::AnyAttribute| {
            catch_unwind(|| {
                Owner::new().with(|| {
                    provide_context(RequestUrl::new("/"));
                    let routes = move || {
                        view! { <Routes fallback=|| () {..attribute()}><Route path=path!("") view=|| view! { <p/> }/></Routes> }
                    };
                    view! { <Router>{routes()}</Router> }.to_html()
                })
            })
            .is_err()
        };
        assert_eq!(
            panics(|| Grid::row(1).into_any_attr()),
            panics(|| custom_attribute("data-control", "").into_any_attr())
        );
        assert!(cfg!(erase_components) || panics(|| Grid::row(1).into_any_attr()));
    }

    #[tokio::test]
    async fn the_first_chunk_has_nothing_from_a_late_page() {
        let page = || view! { <p {..Tabs::header("ours")}>"control"</p> };
        let view = |knobs: Knobs| view! { <Tabs>{knobs.late(page)}</Tabs> }.into_any();
        let html = render(Mode::OutOfOrder, view).await;
        let (first, later) = html.split_once("<template").unwrap();
        assert!(first.contains("tablist") && later.contains("control"), "{html}");
        assert!(!first.contains("ours") && !first.contains("control<"), "{html}");
    }

    #[test]
    fn with_no_container_a_later_class_replaces_an_earlier_one() {
        let setter = || Marks::on_element(|marks| _ = marks.class("first"));
        let ours = Owner::new().with(|| {
            view! { <p {..setter()} {..leptos::tachys::html::class::class("later")}/> }.to_html()
        });
        let control = leptos::html::p().class(("first", true)).class("later").to_html();
        assert!([ours, control].iter().all(|html| html.ends_with(r#" class="later"></p>"#)));
    }

    #[tokio::test]
    async fn a_late_stylesheet_cannot_go_into_the_head() {
        let content = || view! { <leptos_meta::Style>"#control {}"</leptos_meta::Style><Layers><p/></Layers> };
        let (context, output) = leptos_meta::ServerMetaContext::new();
        let html = render(Mode::OutOfOrder, |knobs| {
            provide_context(context);
            leptos_meta::provide_meta_context();
            knobs.late(content).into_any()
        })
        .await;
        drop(output);
        let (first, later) = html.split_once("<template").unwrap();
        assert!(!first.contains("<style") && !html.contains("#control"), "{html}");
        assert!(
            later.split_once(r#"data-attached="layers""#).unwrap().1.contains("<style"),
            "{html}"
        );
    }

    #[tokio::test]
    async fn each_request_counts_its_ids_from_the_start() {
        let view =
            |knobs: Knobs| view! { <Menu label="ours"/>{knobs.late(|| "control")} }.into_any();
        let (first, second) =
            (render(Mode::OutOfOrder, view).await, render(Mode::OutOfOrder, view).await);
        assert!(
            first.contains("<button type=\"button\" id=") && first.contains("<template id="),
            "{first}"
        );
        assert_eq!(first, second);
    }
}
