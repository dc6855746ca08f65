//! Props and setters take what Leptos apps hold.

use leptos::reactive::signal::MappedSignal;
use reactive_stores::{Field, Store};

use crate::support::*;

#[derive(Clone, Default, Store)]
struct Settings {
    columns: String,
    gap: f64,
    column: usize,
    selected: usize,
    open: bool,
}

fn settings() -> Settings {
    Settings { columns: "100, 100, 100".into(), column: 2, ..Settings::default() }
}

scenario!(
    props_take_a_stores_field_and_mapped_and_local_signals,
    |knobs| {
        let (store, whole) = (Store::new(settings()), RwSignal::new(settings()));
        let gap = MappedSignal::new(whole, |whole| &whole.gap, |whole| &mut whole.gap);
        let (rows, erased) = (RwSignal::new_local("10"), Field::<f64>::from(store.gap()));
        let widen = move |_| {
            store.columns().set("50, 60, 70".into());
            store.column().set(3);
            gap.set(5.0);
            rows.set("20");
        };
        view! {
            <Grid rows columns=store.columns() column_gap=gap row_gap=erased gap=Signal::derive_local(move || knobs.number.get())>
                <Tile id="a" on:click={widen} {..Grid::column(store.column())}/>
            </Grid>
        }
    },
    async |page| {
        page.assert_rect("#a", [100, 0, 100, 10]);
        page.click("#a").await;
        page.assert_rect("#a", [120, 0, 70, 20]);
    }
);

scenario!(
    an_empty_maybe_prop_leaves_the_default,
    |knobs| {
        let maybe = move |value: usize| MaybeProp::derive(move || knobs.off.get().then_some(value));
        let fills = MaybeProp::derive(move || knobs.off.get().then_some(false));
        view! {
            <Grid columns="100 100 100" gap=10 column_gap=maybe(20)>
                <Tile id="a" {..Grid::column(2)} {..Grid::column(maybe(3))}/>
            </Grid>
            <DockPanel last_child_fill=fills><Tile id="b"/></DockPanel>
        }
    },
    async |page| {
        assert_eq!([page.rect("#a")[0], page.rect("#b")[2]], [110.0, 800.0]);
        page.set(page.off, true).await;
        assert_eq!([page.rect("#a")[0], page.rect("#b")[2]], [240.0, 4.0]);
    }
);

scenario!(
    open_and_selected_are_read_and_written,
    |_| {
        let (store, whole) = (Store::new(settings()), RwSignal::new(settings()));
        let mapped = MappedSignal::new(whole, |whole| &whole.selected, |whole| &mut whole.selected);
        let (pair, local, shared) = (signal(0), RwSignal::new_local(0), ArcRwSignal::new(0));
        let pages = || ["a", "b"].map(|name| view! { <p {..Tabs::header(name)}/> });
        let held = shared.clone();
        let state = move || {
            format!(
                "{:?}",
                (
                    [store.selected().get(), mapped.get(), pair.0.get(), local.get(), held.get()],
                    store.open().get()
                )
            )
        };
        view! {
            <Tabs selected=store.selected()>{pages()}</Tabs>
            <Tabs selected=mapped>{pages()}</Tabs>
            <Tabs selected=pair>{pages()}</Tabs>
            <Tabs selected=local>{pages()}</Tabs>
            <Tabs selected=shared>{pages()}</Tabs>
            <output on:click=move |_| store.set(Settings { open: true, ..settings() })>{state}</output>
            <Modal open=store.open() label="Stored"><button id="close" {..Modal::close_on_click()}/></Modal>
        }
    },
    async |page| {
        page.all("[role=tab]:nth-of-type(2)").iter().for_each(|tab| tab.click());
        settle().await;
        assert_eq!(page.texts("output"), ["([1, 1, 1, 1, 1], false)"]);
        page.click("output").await;
        assert_eq!(page.texts("[aria-selected=true]"), ["a", "b", "b", "b", "b"]);
        assert_eq!(page.all(":modal").len(), 1);
        page.click("#close").await;
        assert_eq!(page.texts("output"), ["([0, 1, 1, 1, 1], false)"]);
    }
);
