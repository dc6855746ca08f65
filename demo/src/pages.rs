//! What each page of the site holds.

use crate::examples::{Example, example};

pub struct Page {
    pub link: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The crate's items that it documents.
    pub reference: &'static [&'static str],
    /// Each with its heading and a line about it.
    pub examples: &'static [(Example, &'static str, &'static str)],
}

pub static PAGES: &[Page] = &[
    Page {
        link: "#/start",
        title: "Start",
        summary: "Add the crate, and write a Grid and a container.",
        reference: &[],
        examples: &[],
    },
    Page {
        link: "#/recipes",
        title: "Recipes",
        summary: "Whole files, to copy and change.",
        reference: &[],
        examples: &[
            (
                Example::unrun(include_str!("examples/app_shell.rs")),
                "An app shell with a router",
                "Mount App, with leptos_router as a dependency. The \
                 links are a bar at the bottom of a phone, and a \
                 sidebar in a wider window.",
            ),
            (
                example!(aligned_form),
                "A form whose labels line up",
                "Each row is a component, and shares the columns of \
                 the Grid around it.",
            ),
            (
                example!(confirm),
                "A confirmation dialog",
                "One dialog serves every row. The safe answer has the \
                 focus.",
            ),
            (
                example!(file_table),
                "A table with a context menu",
                "Right-click a row, press it long, or focus it and \
                 press Shift+F10.",
            ),
        ],
    },
    Page {
        link: "#/ide",
        title: "An IDE",
        summary: "Panes, documents and menus that survive a reload.",
        reference: &[],
        examples: &[(
            example!(ide).wide(),
            "Work in it",
            "Drag a line past its limit to shut a pane, or press \
                 Enter on it. Drag the tabs, close them, and \
                 right-click a file. Then reload.",
        )],
    },
    Page {
        link: "#/grid",
        title: "Grid",
        summary: "Rows and columns, in XAML's spelling or CSS's.",
        reference: &["Grid", "GridTracks", "GridTrack"],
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
        link: "#/panels",
        title: "Panels",
        summary: "Stacks, wraps and layers, and alignment in all.",
        reference: &[
            "StackPanel",
            "WrapPanel",
            "Layers",
            "Align",
            "Orientation",
        ],
        examples: &[
            (
                example!(stack),
                "StackPanel",
                "One line of children. The field takes the spare \
                 room.",
            ),
            (
                example!(wrap),
                "WrapPanel",
                "Lines that wrap, with one size for every item if you \
                 like.",
            ),
            (
                example!(layers),
                "Layers and Align",
                "Children in one cell. Align means the same in every \
                 panel.",
            ),
        ],
    },
    Page {
        link: "#/by-width",
        title: "By width",
        summary: "From a phone to a desktop, in plain CSS.",
        reference: &["Responsive", "Setter"],
        examples: &[(
            example!(screen).wide(),
            "A screen that rearranges itself",
            "Resize the window. No Rust runs, and on a server the \
                 first byte is right at every width.",
        )],
    },
    Page {
        link: "#/dock-panel",
        title: "DockPanel",
        summary: "Bars along the edges, and one child that fills.",
        reference: &["DockPanel", "Dock"],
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
        reference: &["Highlighter"],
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
        reference: &["Modal", "CloseReason"],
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
        reference: &[
            "DropdownButton",
            "DropdownPart",
            "DropdownState",
            "Placement",
            "CloseReason",
        ],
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
        reference: &[
            "Menu",
            "ContextMenu",
            "DropdownPart",
            "DropdownState",
            "Placement",
            "CloseReason",
        ],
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
        reference: &["Tooltip", "Placement"],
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
        reference: &[
            "Tabs",
            "TabsPart",
            "TabState",
            "Orientation",
            "Parts",
        ],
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
        reference: &["Canvas"],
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
        reference: &["Viewbox3D"],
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
        reference: &[
            "GridSplitter",
            "ResizeDirection",
            "GridTrack",
            "GridTracks",
        ],
        examples: &[(
            example!(splitter),
            "Tracks that you can save",
            "It reports the new tracks, which print as text that \
                 parses back. A drag cascades, the first pane snaps \
                 shut, and a double-click starts over.",
        )],
    },
    Page {
        link: "#/your-own",
        title: "Your own",
        summary: "A property, and a container for it in ten lines.",
        reference: &[
            "AttachedProperty",
            "Setter",
            "Visitor",
            "Marks",
            "Collection",
            "Item",
        ],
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
