//! A Modal's regions. `tests/input` has what needs real keys and pointers.

use crate::support::*;

fn top_to_bottom(page: &Page) -> String {
    let mut shown = page.all("b");
    shown.sort_by_key(|child| {
        let [x, y, ..] = Page::rect_of(child);
        (y as i32, x as i32)
    });
    shown.iter().filter_map(|child| child.text_content()).collect()
}

scenario!(
    regions_keep_their_order_and_header_beats_footer,
    |knobs| {
        knobs.list.set((1..=6).collect());
        view! {
            <Modal open=knobs.on>
                <b {..Modal::is_header()} {..Modal::is_footer()}>"h"</b>
                {knobs.rows(|n| view! {
                    <b {..Modal::is_footer().when(n % 3 != 2)} {..Modal::is_header().when(n % 3 == 0)}>{n}</b>
                })}
            </Modal>
        }
    },
    async |page| {
        assert_eq!(top_to_bottom(&page), "h362514");
        page.set(page.list, [6, 5, 4, 3, 2, 1]).await;
        assert_eq!(top_to_bottom(&page), "h635241");
    }
);

scenario!(
    the_header_names_the_dialog_for_as_long_as_it_is_one,
    |knobs| view! {
        <Modal open=knobs.on label="Plain"><h2 id="title" {..Modal::is_header().when(knobs.off)}>"Title"</h2></Modal>
    },
    async |page| {
        for is_header in [true, false, true] {
            page.set(page.off, is_header).await;
            let name = page.attribute("dialog", "aria-labelledby");
            assert_eq!(name.as_deref(), is_header.then_some("title"));
        }
    }
);

scenario!(
    an_empty_region_takes_no_room_until_its_child_appears,
    |knobs| view! {
        <Modal open=knobs.on label="Plain" attr:style="--attached-modal-padding:10px">
            <div style="height:50px"/>
            <Show when=move || knobs.off.get()><div style="height:30px" {..Modal::is_footer()}/></Show>
        </Modal>
    },
    async |page| {
        assert_eq!(page.rect("dialog")[3], 70.0);
        page.set(page.off, true).await;
        assert_eq!(page.rect("dialog")[3], 110.0);
    }
);
