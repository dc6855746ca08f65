//! Requests that overlap on one thread do not affect each other.

use std::{collections::HashSet, panic::AssertUnwindSafe, sync::Arc};

use futures::{FutureExt, StreamExt, channel::oneshot};
use leptos::tachys::ssr::StreamBuilder;

use crate::support::*;

/// A request that has sent its shell, and waits in a `Suspend` with no `Suspense` above it.
struct Request {
    owner: Owner,
    nonce: String,
    stream: StreamBuilder,
    resume: oneshot::Sender<()>,
}

fn content() -> impl IntoView {
    view! {
        <Grid columns=Responsive::new("*").at_width(500, "*, *")><p {..Grid::row(1)}/></Grid>
        <Menu label="File"/>
        <Tabs><p {..Tabs::header("One")}/></Tabs>
        <Layers><p {..Align::center().at_width(700)}/></Layers>
    }
}

impl Request {
    fn start(is_in_order: bool) -> Self {
        _ = any_spawner::Executor::init_tokio();
        let owner = Owner::new_root(Some(Arc::new(hydration_context::SsrSharedContext::new())));
        let (resume, resumed) = oneshot::channel();
        let (nonce, stream) = owner.with(|| {
            leptos::nonce::provide_nonce();
            let late = Suspend::new(resumed.map(|_| content()));
            let page = view! { <main>{late}</main> };
            let stream = match is_in_order {
                true => page.to_html_stream_in_order(),
                false => page.to_html_stream_out_of_order(),
            };
            (use_nonce().unwrap().to_string(), stream)
        });
        Self { owner, nonce, stream, resume }
    }

    /// As `leptos_axum` does, this polls the stream under no owner. Returns the HTML without nonces.
    async fn finish(self) -> String {
        self.resume.send(()).unwrap();
        let html: String = self.stream.collect().await;
        self.owner.unset();
        let nonces = format!(" nonce=\"{}\"", self.nonce);
        assert_eq!(
            [html.matches("<style").count(), html.matches(&nonces).count()],
            [7; 2],
            "{html}"
        );
        let ids: Vec<_> = html.split(" id=\"").skip(1).map(|rest| rest.split('"').next()).collect();
        assert_eq!(HashSet::<_>::from_iter(&ids).len(), ids.len(), "{html}");
        html.replace(&nonces, "")
    }
}

#[tokio::test]
async fn a_request_that_waits_gets_the_same_html_whatever_the_thread_does_meanwhile() {
    for is_in_order in [true, false] {
        let start = || Request::start(is_in_order);
        let alone = start().finish().await;

        let (first, second) = (start(), start());
        assert_eq!(second.finish().await, alone);
        assert_eq!(first.finish().await, alone, "after the second had finished");

        let (first, second) = (start(), start());
        assert_eq!(first.finish().await, alone, "while the second waited");
        assert_eq!(second.finish().await, alone);
    }
}

#[tokio::test]
async fn a_render_that_panics_leaves_nothing_behind_on_its_thread() {
    fn fails<T>() -> T {
        std::panic::resume_unwind(Box::new(()))
    }
    let failing_views: [fn() -> AnyView; 3] = [
        || view! { <Grid>{fails::<()>()}</Grid> }.into_any(),
        || view! { <Grid><p {..Grid::column(2)} {..Grid::row(fails::<usize>)}/></Grid> }.into_any(),
        || view! { <Tabs><p {..Tabs::header("One")}>{fails::<()>}</p></Tabs> }.into_any(),
    ];
    let alone = Request::start(true).finish().await;
    for view in failing_views {
        let waiting = Request::start(true);
        let owner = Owner::new_root(None);
        let render = AssertUnwindSafe(|| owner.with(|| view().to_html()));
        assert!(std::panic::catch_unwind(render).is_err());
        assert_eq!(waiting.finish().await, alone);

        let (first, second) = (Request::start(true), Request::start(true));
        assert_eq!([first.finish().await, second.finish().await], [&*alone; 2]);
    }
}
