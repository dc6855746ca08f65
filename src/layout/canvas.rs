//! Absolute positioning by offsets.

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, ContainerCss, IntoLive, Marks, Setter, Values, Visitor},
    css::Number,
};

static CSS: ContainerCss = ContainerCss::new("canvas", css_file!("layout/canvas.css"));
static LEFT: AttachedProperty<f64> = offset("Canvas::left");
static TOP: AttachedProperty<f64> = offset("Canvas::top");
static RIGHT: AttachedProperty<f64> = offset("Canvas::right");
static BOTTOM: AttachedProperty<f64> = offset("Canvas::bottom");
static Z_INDEX: AttachedProperty<i32> = AttachedProperty::new("attached::Canvas::z_index");

const fn offset(name: &'static str) -> AttachedProperty<f64> {
    AttachedProperty::new(name).with_check(
        |pixels: &f64| pixels.is_finite(),
        "It is ignored. Give a finite number of pixels.",
    )
}

/// Puts each direct child at a distance from its edges.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <Canvas style:height="200px">
///         <img src="map.png" alt="Map"/>
///         <button {..Canvas::right(8.0)} {..Canvas::bottom(8.0)}>"Zoom"</button>
///     </Canvas>
/// };
/// # });
/// ```
///
/// A child keeps its own size, so `left` overrides `right`, and `top` overrides `bottom`. Give the Canvas a
/// height, because its children do not. It does not clip them. Left and right do not swap in right-to-left text.
///
/// Nothing scrolls by default. Put `overflow: auto` on the panel to reach what does not fit.
///
/// # Styling
/// The root is a `<div data-attached="canvas">`.
#[component]
pub fn Canvas(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let visitor =
        Visitor::new().marks(&[&LEFT, &TOP, &RIGHT, &BOTTOM], place).css_variable(&Z_INDEX);
    view! { <div data-attached="canvas">{visitor.css(&CSS).visit(children)}</div> }
}

fn place(values: &Values, marks: &mut Marks) {
    let pixels = |offset: f64| format!("{}px", Number::nearest(offset));
    let axis = |near, far| match (values.get(near), values.get(far)) {
        (None, Some(far)) => ("auto".to_owned(), pixels(far)),
        (near, _) => (pixels(near.unwrap_or(0.0)), "auto".to_owned()),
    };
    let ((top, bottom), (left, right)) = (axis(&TOP, &BOTTOM), axis(&LEFT, &RIGHT));
    marks.style("--attached-inset", [top, right, bottom, left].join(" "));
}

/// The setters of [`Canvas()`].
#[non_exhaustive]
pub struct Canvas {}

impl Canvas {
    /// Pixels from the canvas's left edge to the child's.
    #[track_caller]
    pub fn left<Marker>(x: impl IntoLive<f64, Marker>) -> Setter {
        LEFT.set(x)
    }

    /// Pixels from the canvas's top edge to the child's.
    #[track_caller]
    pub fn top<Marker>(y: impl IntoLive<f64, Marker>) -> Setter {
        TOP.set(y)
    }

    /// Pixels from the canvas's right edge to the child's, if it has no `left`.
    #[track_caller]
    pub fn right<Marker>(x: impl IntoLive<f64, Marker>) -> Setter {
        RIGHT.set(x)
    }

    /// Pixels from the canvas's bottom edge to the child's, if it has no `top`.
    #[track_caller]
    pub fn bottom<Marker>(y: impl IntoLive<f64, Marker>) -> Setter {
        BOTTOM.set(y)
    }

    /// Puts the child in front of siblings with a lower number. The default is 0.
    #[track_caller]
    pub fn z_index<Marker>(n: impl IntoLive<i32, Marker>) -> Setter {
        Z_INDEX.set(n)
    }
}
