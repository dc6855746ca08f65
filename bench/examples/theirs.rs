//! The plain app, and each of thaw's components that `--cfg 'part="Name"'` names.

mod app;

use leptos::prelude::*;
use thaw::*;

fn main() {
    app::start(|open| {
        _ = open;
        let parts = view! { <div><p>"One"</p><p>"Two"</p></div> };
        #[cfg(any(clippy, part = "Grid"))]
        let parts = (parts, view! { <Grid cols=2><GridItem><p/></GridItem></Grid> });
        #[cfg(any(clippy, part = "Flex"))]
        let parts = (parts, view! { <Flex><p/></Flex> });
        #[cfg(any(clippy, part = "Layout"))]
        let parts = (parts, view! { <Layout><LayoutHeader><p/></LayoutHeader></Layout> });
        #[cfg(any(clippy, part = "TabList"))]
        let parts = (parts, view! { <TabList><Tab value="one">"One"</Tab></TabList> });
        #[cfg(any(clippy, part = "Dialog"))]
        let parts = (
            parts,
            view! { <Dialog open><DialogSurface><DialogBody><DialogTitle><p/></DialogTitle></DialogBody></DialogSurface></Dialog> },
        );
        #[cfg(any(clippy, part = "Popover"))]
        let parts = (
            parts,
            view! { <Popover><PopoverTrigger slot><button/></PopoverTrigger><p/></Popover> },
        );
        #[cfg(any(clippy, part = "Menu"))]
        let parts = (
            parts,
            view! { <Menu on_select=|_: u8| ()><MenuTrigger slot><button/></MenuTrigger><MenuItem value=1_u8>"One"</MenuItem></Menu> },
        );
        #[cfg(any(clippy, part = "Tooltip"))]
        let parts = (parts, view! { <Tooltip content="One"><p/></Tooltip> });
        #[cfg(any(clippy, part = "Tree"))]
        let parts = (
            parts,
            view! { <Tree><TreeItem item_type=TreeItemType::Leaf><TreeItemLayout>"One"</TreeItemLayout></TreeItem></Tree> },
        );
        view! { <ConfigProvider>{parts}</ConfigProvider> }
    });
}
