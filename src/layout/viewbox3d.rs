//! Children at points in a CSS 3D scene.

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, ContainerCss, IntoLive, Live, Marks, Setter, Visitor},
    css::{Length, Number},
    page::warn,
};

static CSS: ContainerCss = ContainerCss::new("viewbox3d", css_file!("layout/viewbox3d.css"));
static X: AttachedProperty<f64> = coordinate();
static Y: AttachedProperty<f64> = coordinate();
static Z: AttachedProperty<f64> = coordinate();

const fn coordinate() -> AttachedProperty<f64> {
    AttachedProperty::new("Viewbox3D::coordinates")
        .with_check(|pixels: &f64| pixels.is_finite(), "0 is used. Give a finite number of pixels.")
}

/// A CSS 3D scene. Each direct child's centre is placed from one origin, the centre of the box.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let turn = RwSignal::new(30.0);
/// view! {
///     <Viewbox3D perspective=600 rotate_y=turn style:height="300px">
///         <p {..Viewbox3D::coordinates(-80.0, 0.0, 100.0)}>"Near"</p>
///         <p {..Viewbox3D::coordinates(80.0, 0.0, -100.0)}>"Far"</p>
///     </Viewbox3D>
/// };
/// # });
/// ```
///
/// Children are moved with the CSS `translate` property, so their own `transform` still works.
///
/// Nothing in it scrolls.
///
/// # Styling
/// The root is a `<div data-attached="viewbox3d">`. It holds one
/// `<div data-attached-part="scene">`, which turns, and holds the children.
#[component]
pub fn Viewbox3D(
    /// The viewer's distance from the origin. The default is 800 pixels.
    #[prop(optional, into)]
    perspective: Option<Live<Length>>,
    /// Degrees around the horizontal axis, as CSS `rotateX`.
    #[prop(optional, into)]
    rotate_x: Live<f64>,
    /// Degrees around the scene's vertical axis, as CSS `rotateY`.
    #[prop(optional, into)]
    rotate_y: Live<f64>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let camera = Marks::on_element(move |marks| {
        if let Some(perspective) = perspective.as_ref().and_then(Live::given) {
            marks.style("--attached-perspective", perspective.to_string());
        }
    });
    let rotation = Marks::on_element(move |marks| {
        let (x, y) = (degrees(rotate_x.get()), degrees(rotate_y.get()));
        marks.style("--attached-rotation", format!("rotateX({x}deg) rotateY({y}deg)"));
    });
    let visitor = Visitor::new().marks(&[&X, &Y, &Z], |values, marks| {
        let [x, y, z] = [&X, &Y, &Z].map(|axis| Number::nearest(values.get(axis).unwrap_or(0.0)));
        marks.style("--attached-point", format!("{x}px {y}px {z}px"));
    });
    view! {
        <div data-attached="viewbox3d" {..camera}>
            <div data-attached-part="scene" {..rotation}>{visitor.css(&CSS).visit(children)}</div>
        </div>
    }
}

fn degrees(angle: f64) -> Number {
    if !angle.is_finite() {
        warn(format_args!(
            "{angle} is not a rotation of a Viewbox3D, so 0 is used. Give a finite number of degrees."
        ));
        return Number::default();
    }
    Number::nearest(angle)
}

/// The setters of [`Viewbox3D()`].
#[non_exhaustive]
pub struct Viewbox3D {}

impl Viewbox3D {
    /// Pixels from the origin: `x` to the right, `y` down, and `z` toward the viewer.
    #[track_caller]
    pub fn coordinates<XMarker, YMarker, ZMarker>(
        x: impl IntoLive<f64, XMarker>,
        y: impl IntoLive<f64, YMarker>,
        z: impl IntoLive<f64, ZMarker>,
    ) -> Setter {
        X.set(x).and(Y.set(y)).and(Z.set(z))
    }
}
