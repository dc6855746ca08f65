use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    use Placement::{Bottom, End, Start, Top};
    let at = |(placement, row, column): (Placement, usize, usize)| {
        view! {
            <DropdownButton
                label=format!("{placement:?}")
                placement
                {..Grid::cell(row, column)}
            >
                <label>"Rename" <input/></label>
            </DropdownButton>
        }
    };
    let all = [(Top, 1, 2), (Start, 2, 1), (End, 2, 3), (Bottom, 3, 2)];
    view! { <Grid rows=3 columns=3 gap=8>{all.map(at)}</Grid> }
}
