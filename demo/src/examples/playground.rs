use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let rows = RwSignal::new(String::from("40, *, 2*"));
    let columns = RwSignal::new(String::from("80, *, 2*(..160), 15%"));
    let row = RwSignal::new(2);
    let column = RwSignal::new(2);
    let span = RwSignal::new(2);
    // While the text is invalid, the last valid tracks stay.
    let tracks = |text: RwSignal<String>| {
        Memo::new(move |last: Option<&GridTracks>| {
            text.read().parse().ok().or(last.cloned()).unwrap_or_default()
        })
    };
    let (down, across) = (tracks(rows), tracks(columns));
    let cells = move || {
        let width = across.read().len().max(1);
        let cell = move |n: usize| {
            let place = Grid::cell(n / width + 1, n % width + 1);
            view! { <i class="cell" {..place}/> }
        };
        (0..400.min(down.read().len() * width)).map(cell).collect_view()
    };
    view! {
        <Tracks name="rows" text=rows/>
        <Tracks name="columns" text=columns/>
        <Grid rows=down columns=across gap=6 attr:class="board">
            {cells}
            <b class="tile" {..Grid::cell(row, column)}
                {..Grid::column_span(span)}>"Tile"</b>
        </Grid>
        <Grid columns=3 gap=16>
            <Slider name="row" n=row/>
            <Slider name="column" n=column/>
            <Slider name="span" n=span/>
        </Grid>
    }
}

#[component]
fn Tracks(name: &'static str, text: RwSignal<String>) -> impl IntoView {
    let error = move || text.read().parse::<GridTracks>().err();
    view! {
        <label>{name} <input bind:value=text/></label>
        <output class="error">
            {move || error().map(|error| error.to_string())}
        </output>
    }
}

#[component]
fn Slider(name: &'static str, n: RwSignal<usize>) -> impl IntoView {
    view! {
        <label>
            {move || format!("{name}: {}", n.get())}
            <input type="range" min=1 max=6 value=n on:input:target=
                move |event| n.set(event.target().value().parse().unwrap_or(1))/>
        </label>
    }
}
