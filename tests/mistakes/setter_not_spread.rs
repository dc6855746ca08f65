//~ a setter does nothing until it is spread on a child: <Child {..setter}/>

use leptos::prelude::*;
use leptos_attached::prelude::*;

#[deny(unused_must_use)]
pub fn app(row: RwSignal<usize>) {
    Grid::row(row);
}
