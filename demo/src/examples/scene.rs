use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let x = RwSignal::new(-20.0);
    let y = RwSignal::new(30.0);
    let turn = move |(right, down): (i32, i32)| {
        *y.write() += f64::from(right) / 2.0;
        *x.write() -= f64::from(down) / 2.0;
    };
    let last = StoredValue::new((0, 0));
    let drag = move |event: leptos::ev::PointerEvent| {
        let (now, was) = ((event.x(), event.y()), last.get_value());
        last.set_value(now);
        if event.buttons() == 1 && event.type_() == "pointermove" {
            turn((now.0 - was.0, now.1 - was.1));
        }
    };
    let key = move |event: leptos::ev::KeyboardEvent| {
        turn(match event.key().as_str() {
            "ArrowLeft" => (-20, 0),
            "ArrowRight" => (20, 0),
            "ArrowUp" => (0, -20),
            "ArrowDown" => (0, 20),
            _ => return,
        });
        event.prevent_default();
    };
    // Each ball's own transform turns it back to face you.
    let face = move || {
        format!("rotateY({}deg) rotateX({}deg)", -y.get(), -x.get())
    };
    let ball = move |n: i32| {
        let [a, b, c] = [n % 3, n / 3 % 3, n / 9].map(|i| i * 80 - 80);
        let point = Viewbox3D::coordinates(a, b, c);
        view! { <i class="ball" style:transform={face} {..point}/> }
    };
    view! {
        <Viewbox3D perspective=600 rotate_x=x rotate_y=y
            attr:class="scene" attr:tabindex=0
            attr:role="img" attr:aria-label="A cube of 27 balls"
            on:pointerdown=drag on:pointermove=drag on:keydown=key
        >
            {(0..27).map(ball).collect_view()}
        </Viewbox3D>
    }
}
