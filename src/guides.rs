//! Longer pages, for reading in order. They are the files in `docs/`.

/// In a file, a link leads to another file. The first definition of a link wins, so here it leads to a module.
macro_rules! guides {
    ($($name:ident $file:literal,)*) => {$(
        #[doc = "[lazy-route]: crate::guides::lazy_route
[limits]: crate::guides::limits
[performance]: crate::guides::performance
[stored-formats]: crate::guides::stored_formats
[styling]: crate::guides::styling
[tracks]: crate::guides::tracks
[writing-a-container]: crate::guides::writing_a_container
"]
        #[doc = include_str!(concat!("../docs/", $file, ".md"))]
        pub mod $name {}
    )*};
}

// The examples in these two are compiled as tests. The others show parts of apps.
guides! {
    start "start",
    writing_a_container "writing-a-container",
}

#[cfg(not(doctest))]
guides! {
    from_xaml_or_react "from-xaml-or-react",
    lazy_route "lazy-route",
    limits "limits",
    performance "performance",
    saved_layout "saved-layout",
    stored_formats "stored-formats",
    styling "styling",
    tracks "tracks",
}
