//! An app that keeps undoing what a container writes to a bound signal wins, and is warned once.

use crate::support::*;

const WARNING: &[&str] = &["is set back each time"];
const SHOWN: &str = "[data-attached-panel=shown]";

fn pin<T: Clone + PartialEq + Send + Sync + 'static>(value: T) -> RwSignal<T> {
    let signal = RwSignal::new(value.clone());
    Effect::new(move || {
        if signal.get() != value {
            signal.set(value.clone());
        }
    });
    signal
}

fn panels(keys: [&'static str; 2]) -> impl IntoView {
    keys.map(|key| view! { <p id={key} {..Workbench::panel(key)}>{key}</p> })
}

scenario!(
    two_workbenches_share_one_active,
    |knobs| view! {
        <Workbench active=knobs.text>{panels(["a", "b"])}</Workbench>
        <Workbench active=knobs.text>{panels(["x", "y"])}</Workbench>
    },
    async |page| {
        for key in ["b", "y", "a"] {
            page.click(&format!("#{key}-tab")).await;
            assert_eq!(page.text.get_untracked(), key);
        }
        assert_eq!(page.texts(SHOWN), ["a", "y"]);
        page.assert_warned(WARNING);
    }
);

scenario!(
    active_is_kept_empty,
    |_| view! { <Workbench active=pin(String::new())>{panels(["a", "b"])}</Workbench> },
    async |page| {
        assert_eq!(page.texts(SHOWN), ["a"]);
        page.assert_warned(WARNING);
    }
);

scenario!(
    active_is_kept_on_an_absent_key,
    |_| view! { <Workbench active=pin(String::from("gone"))>{panels(["a", "b"])}</Workbench> },
    async |page| {
        settle().await;
        assert_eq!(page.texts(SHOWN), ["a"]);
        page.assert_warned(WARNING);
    }
);

scenario!(
    a_layout_is_kept_without_one_panel,
    |_| view! { <Workbench layout=pin(WorkbenchLayout::group(["b"]))>{panels(["a", "b"])}</Workbench> },
    async |page| {
        assert_eq!(page.texts("[role=tab]"), ["b", "a"]);
        page.assert_warned(WARNING);
    }
);

scenario!(
    a_disabled_dropdown_is_kept_open,
    |_| view! { <DropdownButton label="Off" open=pin(true) disabled=true><p/></DropdownButton> },
    async |page| {
        page.allow_redraw();
        assert_eq!(page.all(":popover-open").len(), 0);
        page.assert_warned(WARNING);
    }
);

scenario!(
    a_disabled_page_is_kept_selected,
    |_| view! {
        <Tabs selected=pin(0_usize)><p {..Tabs::header("a")} {..Tabs::disabled()}/><p {..Tabs::header("b")}/></Tabs>
    },
    async |page| {
        for _ in 0..20 {
            page.next_frame().await;
        }
        assert_eq!(page.texts("[aria-selected=true]"), ["b"]);
        page.assert_warned(WARNING);
    }
);
