use std::{env, error::Error};

use axum::{
    Router,
    http::{HeaderValue, header::CONTENT_SECURITY_POLICY},
    routing::get,
};
use leptos::prelude::*;
use leptos_axum::{
    LeptosRoutes, ResponseOptions, file_and_error_handler, generate_route_list,
    render_app_to_stream, render_app_to_stream_in_order,
};
use leptos_meta::MetaTags;
use server::{App, islands, receipt, routed};

/// The strictest policy that the containers work under.
fn send_policy() -> Option<()> {
    let nonce = use_nonce()?;
    let policy = format!(
        "default-src 'self'; img-src data:; \
         script-src 'nonce-{nonce}' 'strict-dynamic' 'wasm-unsafe-eval'; \
         style-src 'nonce-{nonce}'; style-src-attr 'unsafe-inline'"
    );
    let policy = HeaderValue::from_str(&policy).ok()?;
    use_context::<ResponseOptions>()?.insert_header(CONTENT_SECURITY_POLICY, policy);
    Some(())
}

fn shell(options: LeptosOptions) -> impl IntoView {
    document(options, false, App)
}

fn document<Body: IntoView>(
    options: LeptosOptions,
    islands: bool,
    body: fn() -> Body,
) -> impl IntoView {
    send_policy();
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <link rel="icon" href="data:,"/>
                <HydrationScripts options islands/>
                <MetaTags/>
            </head>
            <body>{body()}</body>
        </html>
    }
}

/// This has no policy, since each navigation would bring stylesheets with another nonce.
fn routed_page(options: LeptosOptions, is_map: bool) -> impl IntoView {
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8"/>
                <link rel="icon" href="data:,"/>
                <HydrationScripts options islands=true islands_router={cfg!(feature = "islands-router")}/>
                <MetaTags/>
            </head>
            <body><routed::Routed is_map/></body>
        </html>
    }
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let port: u16 = env::var("PORT").map_or(Ok(3000), |port| port.parse())?;
    // cargo-leptos says where it put the site.
    let site = env::var("LEPTOS_SITE_ROOT").unwrap_or("target/sites/server".into());
    let options = LeptosOptions::builder().output_name("server").site_root(site).build();
    let [page, other, third] = [(); 3].map(|()| options.clone());
    let islands = render_app_to_stream(move || document(other.clone(), true, islands::Islands));
    let receipt =
        render_app_to_stream_in_order(move || document(third.clone(), true, receipt::Receipt));
    let routed = |is_map| {
        let options = options.clone();
        get(render_app_to_stream(move || routed_page(options.clone(), is_map)))
    };
    let app = Router::new()
        .route(routed::PATHS[0], routed(false))
        .route(routed::PATHS[1], routed(true))
        .route(islands::PATH, get(islands))
        .route(receipt::PATH, get(receipt))
        .leptos_routes(&options, generate_route_list(App), move || shell(page.clone()))
        .fallback(file_and_error_handler(shell))
        .with_state(options);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port)).await?;
    println!("Serving http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
