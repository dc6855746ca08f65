use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    view! {
        <form on:submit=|event| event.prevent_default()>
            <Grid columns="Auto, *" gap=12>
                <Field id="name" label="Name"/>
                <Field id="street" label="Street and number"/>
                <Field id="town" label="Town"/>
                <button
                    {..Grid::column(2)}
                    {..Align::horizontal(Align::End)}
                >
                    "Save"
                </button>
            </Grid>
        </form>
    }
}

#[component]
fn Field(id: &'static str, label: &'static str) -> impl IntoView {
    view! {
        <Grid columns="subgrid">
            <label {..Align::vertical(Align::Center)} for=id>
                {label}
            </label>
            <input id=id name=id/>
        </Grid>
    }
}
