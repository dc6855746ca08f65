use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    examples::{Example, example},
    source::Source,
};

pub struct Page {
    pub link: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// Each with its heading and a line about it.
    examples: &'static [(Example, &'static str, &'static str)],
}

#[component]
pub fn Showcase(example: Example) -> impl IntoView {
    let columns = "repeat(auto-fit, minmax(min(100%, 31rem), 1fr))";
    view! {
        <Grid columns attr:class="showcase">
            <div class="live"><div>{(example.view)()}</div></div>
            <Source example/>
        </Grid>
    }
}

#[component]
pub fn Gallery(page: &'static Page) -> impl IntoView {
    let section = |&(example, heading, about): &(
        Example,
        &'static str,
        &'static str,
    )| {
        view! { <h2>{heading}</h2> <p>{about}</p> <Showcase example/> }
    };
    view! {
        <h1>{page.title}</h1>
        <p class="lead">{page.summary}</p>
        {page.examples.iter().map(section).collect_view()}
    }
}

pub static PAGES: &[Page] = &[
    Page {
        link: "#/grid",
        title: "Grid",
        summary: "Rows and columns, in XAML's spelling or CSS's.",
        examples: &[
            (
                example!(playground),
                "Playground",
                "Type tracks and move the tile. An index past the end \
                 is clamped, and applies again when you add tracks.",
            ),
            (
                example!(areas),
                "Named areas",
                "Every prop may be a signal or a closure. The \
                 children move, and are never remounted.",
            ),
        ],
    },
    Page {
        link: "#/dock-panel",
        title: "DockPanel",
        summary: "Bars along the edges, and one child that fills.",
        examples: &[(
            example!(dock),
            "Order decides the corners",
            "Click a bar to dock it to the next side. The rows of \
                 a For may dock to different sides.",
        )],
    },
    Page {
        link: "#/highlighter",
        title: "Highlighter",
        summary: "An outline at any depth, with no box and no shift.",
        examples: &[(
            example!(highlight),
            "Find in a list",
            "The whole container is a dozen lines, on the same \
                 API that you get.",
        )],
    },
    Page {
        link: "#/modal",
        title: "Modal",
        summary: "A native dialog, whose children pick their region.",
        examples: &[
            (
                example!(unsaved),
                "Unsaved changes",
                "Three children go to the footer and one to the \
                 header. The rest is the body.",
            ),
            (
                example!(form),
                "A form",
                "An invalid form keeps it open. Once you have typed, \
                 Escape and the backdrop are refused.",
            ),
            (
                example!(stacked),
                "Stacked",
                "Escape closes only the top one, and the focus goes \
                 back to its opener.",
            ),
        ],
    },
    Page {
        link: "#/dropdown",
        title: "DropdownButton",
        summary: "A popover with any content, and a menu's keys.",
        examples: &[
            (
                example!(menus),
                "Nested dropdowns",
                "Try the arrows, Home, End and a letter. A choice \
                 closes the nearest dropdown only.",
            ),
            (
                example!(placement),
                "Placement",
                "The panel flips or shifts into view, and nothing \
                 clips it.",
            ),
        ],
    },
    Page {
        link: "#/menu",
        title: "Menu",
        summary: "Commands behind a button, or on any element.",
        examples: &[
            (
                example!(commands),
                "A menu button",
                "Buttons and links are items. A choice closes every \
                 level, and a tick leaves it open.",
            ),
            (
                example!(context),
                "ContextMenu",
                "Right-click a file, press it long, or focus it and \
                 press Shift+F10.",
            ),
        ],
    },
    Page {
        link: "#/tooltip",
        title: "Tooltip",
        summary: "A setter, with no wrapper and no container.",
        examples: &[(
            example!(tooltips),
            "Hover or Tab",
            "The text is live. The next tooltip shows at once, and \
                 Escape closes it.",
        )],
    },
    Page {
        link: "#/tabs",
        title: "Tabs",
        summary: "Any child with a header is a page.",
        examples: &[
            (
                example!(tabs),
                "Pages that come and go",
                "Pages keep what you typed. The selection stays with \
                 its page through a reorder.",
            ),
            (
                example!(parts),
                "Parts",
                "Put your own attributes on a container's inner \
                 elements, as a function of their state.",
            ),
        ],
    },
    Page {
        link: "#/canvas",
        title: "Canvas",
        summary: "Children at a distance from the edges.",
        examples: &[(
            example!(canvas),
            "Offsets and depth",
            "Left beats right, top beats bottom, and a child \
                 keeps its own size.",
        )],
    },
    Page {
        link: "#/viewbox3d",
        title: "Viewbox3D",
        summary: "Children at points in a real CSS 3D scene.",
        examples: &[(
            example!(scene),
            "Drag to turn",
            "Or focus it and use the arrow keys. Each ball is an \
                 ordinary element with three coordinates.",
        )],
    },
    Page {
        link: "#/splitter",
        title: "GridSplitter",
        summary: "Resizes the tracks beside it, by pointer or keys.",
        examples: &[(
            example!(splitter),
            "Tracks that you can save",
            "It reports the new tracks, which print as text that \
                 parses back. Escape cancels a drag.",
        )],
    },
    Page {
        link: "#/your-own",
        title: "Your own",
        summary: "A property, and a container for it in ten lines.",
        examples: &[
            (
                example!(visit),
                "Visit",
                "Each element below that carries the value gets the \
                 attribute that you make of it.",
            ),
            (
                example!(selection),
                "Values as CSS",
                "The list marks the selected row. The rows know \
                 nothing of selection.",
            ),
            (
                example!(walk),
                "Walk",
                "The direct children as a list, to wrap, filter, sort \
                 or split. They keep their state.",
            ),
            (
                example!(table),
                "Collect",
                "Children that render nothing declare the columns, \
                 and the table draws itself from them.",
            ),
            (
                example!(sentence),
                "Values from futures",
                "The parts arrive in any order and are read in \
                 document order. Suspense waits for them all.",
            ),
        ],
    },
];
