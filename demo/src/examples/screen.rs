use leptos::prelude::*;
use leptos_attached::prelude::*;

const FIGURES: [(&str, &str); 3] =
    [("Open orders", "38"), ("Shipped", "214"), ("Returns", "5")];
const ORDERS: [(&str, &str); 4] = [
    ("Green tea, 12 tins", "Packed"),
    ("Espresso, 40 bags", "Shipped"),
    ("Cocoa, 6 jars", "Waiting"),
    ("Filters, 90 boxes", "Shipped"),
];

#[component]
pub fn Example() -> impl IntoView {
    use Orientation::{Horizontal, Vertical};
    let columns = Responsive::new("*")
        .at_width(640, "130, *")
        .at_width(1100, "160, *, 220");
    let links = Responsive::new(Horizontal).at_width(640, Vertical);
    let figure = |(name, value): (&'static str, &'static str)| {
        view! { <p class="figure">{name} <b>{value}</b></p> }
    };
    let order = |(what, state): (&'static str, &'static str)| {
        view! {
            <StackPanel orientation=Horizontal gap=8 class:order=true>
                <span {..StackPanel::grow(1.0)}>{what}</span>
                <small {..Align::vertical(Align::Center)}>{state}</small>
            </StackPanel>
        }
    };
    let link = |name: &'static str| {
        view! { <button>{name}</button> }
    };
    view! {
        <Grid columns gap=16 class:screen=true>
            <StackPanel
                orientation=links
                gap=6
                {..Grid::row(4)}
                {..Grid::cell(1, 1).and(Grid::row_span(3)).at_width(640)}
            >
                {["Orders", "Stock", "Reports"].map(link)}
            </StackPanel>
            <Grid columns=3 gap=8 {..Grid::cell(1, 2)}>
                {FIGURES.map(figure)}
            </Grid>
            <StackPanel {..Grid::cell(2, 2)}>
                {ORDERS.map(order)}
            </StackPanel>
            <div
                class="note"
                {..Grid::cell(3, 2)}
                {..Grid::cell(1, 3).and(Grid::row_span(3)).at_width(1100)}
            >
                <b>"Low stock"</b>
                <p>"Cocoa runs out on Friday at this week's pace."</p>
            </div>
        </Grid>
    }
}
