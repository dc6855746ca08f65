//! What each page of the site holds.

use leptos::prelude::*;

use crate::showcase::{Example, example};

pub struct Group {
    pub title: &'static str,
    pub pages: &'static [Page],
}

pub struct Page {
    pub slug: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The crate's items that it documents, or a file in `docs/`.
    pub articles: &'static [&'static str],
    pub sections: &'static [Section],
}

pub struct Section {
    pub heading: &'static str,
    pub about: &'static str,
    pub example: Example,
}

impl Page {
    pub fn link_to(&self, anchor: &str) -> String {
        let separator = if anchor.is_empty() { "" } else { "/" };
        format!("#/{}{separator}{anchor}", self.slug)
    }
}

pub fn pages() -> impl Iterator<Item = &'static Page> {
    GROUPS.iter().flat_map(|group| group.pages)
}

const FUTURES: &str = r#"futures = "0.3""#;

const STORAGE: &str = r#"codee = { version = "0.3", features = ["json_serde"] }
futures = "0.3"
leptos-use = { version = "0.19", default-features = false, features = ["storage"] }
serde = { version = "1", features = ["derive"] }"#;

pub const IDE: Example = Example {
    needs: STORAGE,
    is_app: true,
    ..example!(ide [
        "ide/mod.rs", "ide/project.rs", "ide/files.rs", "ide/folders.rs",
        "ide/editor.rs", "ide/tools.rs", "ide/samples.rs",
        "confirm_dialog.rs", "stored.rs", "icons.rs"
    ], css: ide)
};

const MAIL: Example = Example {
    needs: FUTURES,
    is_app: true,
    ..example!(mail [
        "mail/mod.rs", "mail/toolbar.rs", "mail/panes.rs", "mail/compose.rs",
        "mail/mailbox.rs", "mail/samples.rs",
        "confirm_dialog.rs", "icons.rs"
    ], css: mail)
};

const BOARD: Example = Example {
    needs: STORAGE,
    is_app: true,
    ..example!(board [
        "board/mod.rs", "board/columns.rs", "board/tiles.rs",
        "board/details.rs", "board/data.rs", "board/samples.rs",
        "confirm_dialog.rs", "stored.rs", "icons.rs"
    ], css: kanban)
};

const APP_SHELL: Example = Example {
    view: || {
        view! { <iframe src="?app-shell" title="The app shell"/> }
            .into_any()
    },
    files: &[("app_shell.rs", include_str!("examples/app_shell.rs"))],
    css: &[],
    needs: r#"leptos_router = "0.8""#,
    is_app: false,
};

pub static GROUPS: &[Group] = &[
    Group {
        title: "Learn",
        pages: &[
            Page {
                slug: "start",
                title: "Start",
                summary: "Install the crate, and write your first layout.",
                articles: &["start.md"],
                sections: &[],
            },
            Page {
                slug: "recipes",
                title: "Recipes",
                summary: "Common tasks, as whole files to copy.",
                articles: &[],
                sections: &[
                    Section {
                        heading: "An app shell with a router",
                        about: "The links are a bar at the bottom of a narrow \
                                window, and a sidebar in a wider one. The selected \
                                tab is in the URL.",
                        example: APP_SHELL,
                    },
                    Section {
                        heading: "A form whose labels line up",
                        about: "Each row is a component, and shares the columns of \
                                the Grid around it.",
                        example: example!(aligned_form),
                    },
                    Section {
                        heading: "A confirmation that a handler awaits",
                        about: "The handler asks one question after another, and \
                                each answer is a bool. Escape means no.",
                        example: Example {
                            needs: FUTURES,
                            ..example!(confirm ["confirm.rs", "confirm_dialog.rs"], css: primary)
                        },
                    },
                    Section {
                        heading: "A table with a context menu",
                        about: "Right-click a row, long-press it, or focus it and \
                                press Shift+F10.",
                        example: example!(file_table, css: files),
                    },
                    Section {
                        heading: "An accordion over a For",
                        about: "Each header is just before its section in the DOM, \
                                and its title follows what you type.",
                        example: example!(accordion, css: accordion),
                    },
                ],
            },
            Page {
                slug: "saved-layout",
                title: "A saved layout on the server",
                summary: "A recipe that keeps a Workbench's layout in a cookie.",
                articles: &["saved-layout.md"],
                sections: &[],
            },
            Page {
                slug: "lazy-route",
                title: "Loading the Workbench later",
                summary: "A recipe that keeps it out of the first download.",
                articles: &["lazy-route.md"],
                sections: &[],
            },
            Page {
                slug: "styling",
                title: "Styling",
                summary: "Overriding, theming, Tailwind and \
                          Content-Security-Policy.",
                articles: &["styling.md"],
                sections: &[],
            },
            Page {
                slug: "limits",
                title: "Limits",
                summary: "What does not work, and what to write instead.",
                articles: &["limits.md"],
                sections: &[],
            },
        ],
    },
    Group {
        title: "Apps",
        pages: &[
            Page {
                slug: "ide",
                title: "An IDE",
                summary: "A Workbench with editors, a file tree and a palette.",
                articles: &[],
                sections: &[Section {
                    heading: "Work in it",
                    about: "Drag a tab to another pane or to an edge, \
                                double-click it, or right-click it. Rename and \
                                move files, and find one with Ctrl+P or ⌘P. \
                                Then reload the page.",
                    example: IDE,
                }],
            },
            Page {
                slug: "mail",
                title: "A mail client",
                summary: "One layout from 320 px to a desktop, with no \
                          layout CSS.",
                articles: &[],
                sections: &[Section {
                    heading: "Read your mail",
                    about: "Resize the window, drag the splitters, select \
                                several messages, and right-click them.",
                    example: MAIL,
                }],
            },
            Page {
                slug: "board",
                title: "A project board",
                summary: "Cards, columns and tiles that move, with no \
                          pointer or key code.",
                articles: &[],
                sections: &[Section {
                    heading: "Move things",
                    about: "Drag a card, a column's handle or a tile. On a \
                                phone, hold a card for a moment first. Shift \
                                and an arrow move what has the focus.",
                    example: BOARD,
                }],
            },
        ],
    },
    Group {
        title: "Layout",
        pages: &[
            Page {
                slug: "grid",
                title: "Grid",
                summary: "Rows and columns.",
                articles: &[
                    "Grid",
                    "GridTracks",
                    "GridTrack",
                    "ParseTrackError",
                ],
                sections: &[
                    Section {
                        heading: "Playground",
                        about: "Type some tracks, and move the tile. A row or \
                                column past the last one is clamped.",
                        example: example!(playground, css: tile cell board error),
                    },
                    Section {
                        heading: "Named areas",
                        about: "Every prop can be a signal or a closure. The \
                                children move without being rendered again.",
                        example: example!(areas, css: tile),
                    },
                ],
            },
            Page {
                slug: "splitter",
                title: "GridSplitter",
                summary: "Lets the user resize rows and columns.",
                articles: &["GridSplitter", "ResizeDirection"],
                sections: &[Section {
                    heading: "Resizable panes",
                    about: "Drag a line. The first pane collapses when you \
                                drag past its minimum, and a double-click resets \
                                the sizes.",
                    example: example!(splitter, css: tile),
                }],
            },
            Page {
                slug: "dock-panel",
                title: "DockPanel",
                summary: "Bars along the edges, and one child that fills the \
                          rest.",
                articles: &["DockPanel", "Dock"],
                sections: &[Section {
                    heading: "Earlier children get the corners",
                    about: "Click a bar to dock it to the next side.",
                    example: example!(dock, css: tile cell),
                }],
            },
            Page {
                slug: "panels",
                title: "Panels",
                summary: "Stacks, wrapping rows and layers.",
                articles: &[
                    "StackPanel",
                    "WrapPanel",
                    "Layers",
                    "Align",
                    "Orientation",
                ],
                sections: &[
                    Section {
                        heading: "A row and a column",
                        about: "The field grows to take the spare room.",
                        example: example!(stack, css: tile),
                    },
                    Section {
                        heading: "Rows that wrap",
                        about: "Each item has its own width, or all have the same.",
                        example: example!(wrap, css: tile),
                    },
                    Section {
                        heading: "Children on top of each other",
                        about: "Align works the same way in every panel.",
                        example: example!(layers, css: tile cell),
                    },
                ],
            },
            Page {
                slug: "by-width",
                title: "Responsive layout",
                summary: "Change a layout with the width of the window or of \
                          a card.",
                articles: &["Responsive", "Visibility"],
                sections: &[
                    Section {
                        heading: "By the width of the window",
                        about: "Resize the window. This is plain CSS, so the \
                                server's HTML is right at every width.",
                        example: example!(screen, css: tile),
                    },
                    Section {
                        heading: "By the width of a container",
                        about: "Drag the line. Each card follows its own width.",
                        example: example!(cards, css: tile),
                    },
                    Section {
                        heading: "Showing and hiding",
                        about: "Below 768 px, two of the buttons move into a menu.",
                        example: example!(visibility),
                    },
                ],
            },
            Page {
                slug: "canvas",
                title: "Canvas",
                summary: "Children at a distance from the edges.",
                articles: &["Canvas"],
                sections: &[Section {
                    heading: "Offsets and depth",
                    about: "Click a card to bring it to the front.",
                    example: example!(canvas, css: tile cell),
                }],
            },
            Page {
                slug: "viewbox3d",
                title: "Viewbox3D",
                summary: "Children at points in a CSS 3D scene.",
                articles: &["Viewbox3D"],
                sections: &[Section {
                    heading: "Drag to turn",
                    about: "You can also focus the scene and use the arrow \
                                keys. Each ball is an ordinary element.",
                    example: example!(scene, css: scene),
                }],
            },
            Page {
                slug: "highlighter",
                title: "Highlighter",
                summary: "Outlines any descendant, and moves nothing.",
                articles: &["Highlighter"],
                sections: &[Section {
                    heading: "Find in a list",
                    about: "Type to outline the names that match.",
                    example: example!(highlight, css: cell chips),
                }],
            },
        ],
    },
    Group {
        title: "Tabs, overlays and input",
        pages: &[
            Page {
                slug: "workbench",
                title: "Workbench",
                summary: "Panels that the user can drag, split and maximize.",
                articles: &[
                    "Workbench",
                    "WorkbenchLayout",
                    "WorkbenchGroup",
                    "WorkbenchEdit",
                    "WorkbenchLabel",
                    "ParseLayoutError",
                ],
                sections: &[Section {
                    heading: "Four panels",
                    about: "Drag a tab onto another panel or to an edge. A \
                                panel keeps its state wherever it goes.",
                    example: example!(workbench, css: shop),
                }],
            },
            Page {
                slug: "tabs",
                title: "Tabs",
                summary: "Any child with a header is a page.",
                articles: &["Tabs", "TabsPart", "TabState"],
                sections: &[
                    Section {
                        heading: "Documents",
                        about: "Add, close and drag the tabs. Each page keeps what \
                                you typed.",
                        example: example!(tabs),
                    },
                    Section {
                        heading: "Styling the tabs",
                        about: "Parts puts your own attributes on a container's \
                                inner elements.",
                        example: example!(parts, css: pills primary),
                    },
                ],
            },
            Page {
                slug: "modal",
                title: "Modal",
                summary: "Dialogs and drawers, on the native dialog element.",
                articles: &["Modal", "CloseReason"],
                sections: &[
                    Section {
                        heading: "Unsaved changes",
                        about: "One child goes to the header, and two go to the \
                                footer. The rest is the body.",
                        example: example!(unsaved, css: primary),
                    },
                    Section {
                        heading: "A form that is validated in Rust",
                        about: "Send an address that is not at example.com. The \
                                Modal stays open, and shows the error.",
                        example: example!(form, css: primary error),
                    },
                    Section {
                        heading: "Drawers",
                        about: "With a side, a Modal slides in from that edge of \
                                the window.",
                        example: example!(drawer),
                    },
                    Section {
                        heading: "One on top of another",
                        about: "Escape closes only the top one, and the focus \
                                returns to the button that opened it.",
                        example: example!(stacked),
                    },
                ],
            },
            Page {
                slug: "menu",
                title: "Menus",
                summary: "Commands behind a button, in a bar, or on a right \
                          click.",
                articles: &["Menu", "MenuBar", "ContextMenu"],
                sections: &[
                    Section {
                        heading: "A menu button",
                        about: "Buttons and links are items. Choosing one closes \
                                the menu, unless it has a check mark.",
                        example: example!(commands),
                    },
                    Section {
                        heading: "A menu bar",
                        about: "Open a menu, and then hover over the next one or \
                                press an arrow key.",
                        example: example!(menu_bar),
                    },
                    Section {
                        heading: "A context menu",
                        about: "Right-click the file, long-press it, or focus it \
                                and press Shift+F10.",
                        example: example!(context, css: cell),
                    },
                ],
            },
            Page {
                slug: "dropdown",
                title: "DropdownButton",
                summary: "A button that opens a popover with any content.",
                articles: &[
                    "DropdownButton",
                    "DropdownPart",
                    "DropdownState",
                    "Placement",
                ],
                sections: &[
                    Section {
                        heading: "A filter",
                        about: "The panel stays open until you click outside it, \
                                press Escape or choose Done.",
                        example: example!(menus),
                    },
                    Section {
                        heading: "Where it opens",
                        about: "If the panel does not fit on the side that you ask \
                                for, it flips or shifts into view.",
                        example: example!(placement),
                    },
                ],
            },
            Page {
                slug: "tooltip",
                title: "Tooltip",
                summary: "A short text on any element, with no wrapper.",
                articles: &["Tooltip"],
                sections: &[Section {
                    heading: "Hover or press Tab",
                    about: "The text can be a signal. Escape hides the \
                                tooltip.",
                    example: example!(tooltips),
                }],
            },
            Page {
                slug: "shortcut",
                title: "Shortcut",
                summary: "A key for any button, item or field.",
                articles: &["Shortcut"],
                sections: &[Section {
                    heading: "Three keys in a scope",
                    about: "Click the counter first, since the keys work while \
                                the focus is in the example. The menu and the \
                                tooltip show them.",
                    example: example!(shortcuts),
                }],
            },
            Page {
                slug: "sortable",
                title: "Sortable",
                summary: "Lists whose items the user can move.",
                articles: &["Sortable", "SortableMove", "SortableLabel"],
                sections: &[Section {
                    heading: "Put the steps in order",
                    about: "Drag a step, or focus it and press Shift and an \
                                arrow.",
                    example: example!(sortable, css: cell),
                }],
            },
            Page {
                slug: "selectable",
                title: "Selectable",
                summary: "Selection and arrow keys for your own rows.",
                articles: &["Selectable"],
                sections: &[
                    Section {
                        heading: "Tiles",
                        about: "Click with Shift, Ctrl or ⌘. The arrows follow \
                                the rows and columns that you see.",
                        example: example!(photos, css: cell),
                    },
                    Section {
                        heading: "A table",
                        about: "Type the start of a name to go there. Enter or \
                                a double-click opens the row.",
                        example: example!(invoices, css: files),
                    },
                    Section {
                        heading: "A list that is Sortable too",
                        about: "Select several songs. Then drag them, or press \
                                Alt and an arrow.",
                        example: example!(playlist, css: cell),
                    },
                ],
            },
            Page {
                slug: "tree",
                title: "Tree",
                summary: "Your own rows in folders that open and close.",
                articles: &["Tree", "TreeMove", "TreeLabel"],
                sections: &[Section {
                    heading: "Flat rows with levels",
                    about: "Left and Right close and open a folder. The IDE's \
                            files.rs shows renaming and moving too.",
                    example: example!(tree),
                }],
            },
            Page {
                slug: "command-palette",
                title: "CommandPalette",
                summary: "Finds any of the page's commands by its name.",
                articles: &["CommandPalette", "CommandPaletteLabel"],
                sections: &[Section {
                    heading: "No second list",
                    about: "Open it, and type “sort” or “set”. It has the \
                            menus' items, and its own children.",
                    example: example!(palette),
                }],
            },
        ],
    },
    Group {
        title: "Your own containers",
        pages: &[
            Page {
                slug: "writing-a-container",
                title: "Writing a container",
                summary: "Declare a property, and choose how to read it.",
                articles: &["writing-a-container.md"],
                sections: &[],
            },
            Page {
                slug: "your-own",
                title: "Container examples",
                summary: "One example for each way of reading children.",
                articles: &[],
                sections: &[
                    Section {
                        heading: "Visit",
                        about: "Each descendant that has the value gets the \
                                attribute that you create from it.",
                        example: example!(visit, css: cell tone),
                    },
                    Section {
                        heading: "Values as CSS",
                        about: "The list marks the selected row. The rows know \
                                nothing about selection.",
                        example: example!(selection, css: bar),
                    },
                    Section {
                        heading: "Walk",
                        about: "You get the direct children as a list, to wrap, \
                                filter or sort. Click to vote.",
                        example: example!(walk, css: ranked),
                    },
                    Section {
                        heading: "Collect",
                        about: "Children that render nothing declare the columns, \
                                and the table is drawn from them.",
                        example: example!(table, css: files),
                    },
                    Section {
                        heading: "Values from futures",
                        about: "The words arrive in any order, and are listed in \
                                document order. Suspense waits for all of them.",
                        example: Example {
                            needs: FUTURES,
                            ..example!(sentence)
                        },
                    },
                ],
            },
            Page {
                slug: "properties",
                title: "Properties and setters",
                summary: "The types that carry a value from a child or a \
                          prop.",
                articles: &[
                    "AttachedProperty",
                    "Setter",
                    "Live",
                    "IntoLive",
                    "Binding",
                    "Bound",
                    "AnyProperty",
                ],
                sections: &[],
            },
            Page {
                slug: "reading",
                title: "Reading children",
                summary: "The types that a container reads its children \
                          with.",
                articles: &[
                    "Visitor",
                    "Values",
                    "Breakpoint",
                    "Marks",
                    "Collection",
                    "Item",
                    "walk_children",
                    "Child",
                ],
                sections: &[],
            },
            Page {
                slug: "tools",
                title: "Other tools",
                summary: "Stylesheets, parts, ids, warnings and safe CSS \
                          values.",
                articles: &[
                    "ContainerCss",
                    "Parts",
                    "Length",
                    "Number",
                    "is_single_value",
                    "unique_id",
                    "warn",
                    "declare_shadow_root",
                ],
                sections: &[],
            },
        ],
    },
    Group {
        title: "Background",
        pages: &[
            Page {
                slug: "tracks",
                title: "Track syntax",
                summary: "The text of a Grid's rows and columns.",
                articles: &["tracks.md"],
                sections: &[],
            },
            Page {
                slug: "stored-formats",
                title: "Stored formats",
                summary: "What storage_key and WorkbenchLayout save.",
                articles: &["stored-formats.md"],
                sections: &[],
            },
            Page {
                slug: "performance",
                title: "Performance",
                summary: "What the crate costs in size and time.",
                articles: &["performance.md"],
                sections: &[],
            },
            Page {
                slug: "from-xaml-or-react",
                title: "From XAML or React",
                summary: "What you wrote there, and what to write here.",
                articles: &["from-xaml-or-react.md"],
                sections: &[],
            },
        ],
    },
];
