use crate::support::*;

const BOX: &str = "width:300px;height:200px";
const SIDES: [Dock; 4] = [Dock::Left, Dock::Top, Dock::Right, Dock::Bottom];

/// A child whose content is `size` pixels both ways.
#[component]
fn Bar(id: &'static str, #[prop(default = 20)] size: usize) -> impl IntoView {
    view! { <div id=id><div style=format!("width:{size}px;height:{size}px")/></div> }
}

scenario!(
    the_default_side_is_left_and_the_last_child_fills_unless_told,
    |knobs| view! {
        <DockPanel last_child_fill=knobs.on attr:style=BOX>
            <Bar id="first"/>
            <Bar id="last" {..DockPanel::bottom()}/>
            <Modal open=knobs.off/>
        </DockPanel>
    },
    async |page| {
        page.assert_rect("#first", [0, 0, 20, 200]);
        page.assert_rect("#last", [20, 0, 280, 200]);
        page.set(page.on, false).await;
        page.assert_rect("#last", [20, 180, 280, 20]);
    }
);

scenario!(
    fill_names_the_filler_and_a_hidden_child_leaves_no_gap,
    |knobs| view! {
        <DockPanel gap=10 row_gap=5 attr:style=BOX>
            <Bar id="fill" {..DockPanel::fill()}/>
            <Bar id="top" attr:hidden=knobs.off {..DockPanel::top()}/>
            <Bar id="right" {..DockPanel::right()}/>
        </DockPanel>
    },
    async |page| {
        page.assert_rect("#right", [280, 25, 20, 175]);
        page.assert_rect("#fill", [0, 25, 270, 175]);
        page.set(page.off, true).await;
        page.assert_rect("#fill", [0, 0, 270, 200]);
    }
);

scenario!(
    a_nested_panel_has_its_own_gap_and_takes_the_outer_one,
    |_| view! {
        <DockPanel gap=10 attr:style=BOX>
            <DockPanel gap=3 {..DockPanel::top()}><Bar id="a"/><Bar id="b"/></DockPanel>
            <DockPanel><Bar id="c"/><Bar id="d"/></DockPanel>
        </DockPanel>
    },
    async |page| {
        page.assert_rect("#b", [23, 0, 277, 20]);
        page.assert_rect("#d", [20, 30, 280, 170]);
    }
);

scenario!(
    when_space_runs_out_the_fill_shrinks_and_the_bars_stay_inside,
    |knobs| view! {
        <DockPanel attr:style=move || format!("width:{0}px;height:{0}px", 100 / knobs.number.get())>
            <Bar id="top" size=30 {..DockPanel::top()}/>
            <Bar id="bottom" {..DockPanel::bottom()}/>
            <Bar id="left" size=30/>
            <Bar id="right" {..DockPanel::right()}/>
            <Bar id="fill" size=900/>
        </DockPanel>
    },
    async |page| {
        page.assert_rect("#fill", [30, 30, 50, 50]);
        page.set(page.number, 2_usize).await;
        page.assert_rect("#fill", [30, 30, 0, 0]);
        page.assert_rect("#bottom", [0, 30, 50, 20]);
        page.set(page.number, 4_usize).await;
        let ([_, y, _, height], [x, _, width, _]) = (page.rect("#bottom"), page.rect("#right"));
        assert_eq!([y + height, x + width], [25.0; 2]);
        assert!(x >= 0.0 && y >= 0.0);
    }
);

scenario!(
    a_side_that_differs_from_the_servers_wins_on_hydration,
    |_| {
        let side = || if cfg!(target_arch = "wasm32") { Dock::Top } else { Dock::Right };
        view! { <DockPanel attr:style=BOX><Bar id="bar" {..DockPanel::dock(side)}/><p/></DockPanel> }
    },
    async |page| {
        page.allow_redraw();
        page.assert_rect("#bar", [0, 0, 300, 20]);
    }
);

/// Each number in the list is a child: its side, its size, and what makes it unique.
fn side_and_size(n: usize) -> (Dock, f64) {
    (SIDES[n % 4], (1 + n / 4 % 8) as f64)
}

/// WPF's arrange pass, with Avalonia's spacing.
fn dock_as_wpf(list: &[usize], gap: f64) -> Vec<Rect> {
    let [mut left, mut top, mut right, mut bottom] = [0.0, 0.0, 800.0, 800.0];
    let place = |(index, n): (usize, &usize)| {
        let (side, size) = side_and_size(*n);
        let [x, y, width, height] = [left, top, right - left, bottom - top];
        let (rect, edge, by) = match side {
            _ if index == list.len() - 1 => return [x, y, width, height],
            Dock::Left => ([x, y, size, height], &mut left, 1.0),
            Dock::Top => ([x, y, width, size], &mut top, 1.0),
            Dock::Right => ([right - size, y, size, height], &mut right, -1.0),
            _ => ([x, bottom - size, width, size], &mut bottom, -1.0),
        };
        *edge += by * (size + gap);
        rect
    };
    list.iter().enumerate().map(place).collect()
}

scenario!(
    seeded_sequences_agree_with_wpf_in_both_directions,
    |knobs| view! {
        <DockPanel gap=knobs.number attr:style="height:800px" attr:dir=move || knobs.off.get().then_some("rtl")>
            {knobs.rows(|n| {
                let (side, size) = side_and_size(n);
                view! { <Bar id="" size=size as usize {..DockPanel::dock(side)}/> }
            })}
        </DockPanel>
    },
    async |page| {
        let mut random = fastrand::Rng::with_seed(5);
        for round in 0..50 {
            let count = if round == 0 { 128 } else { random.usize(1..14) };
            let list: Vec<usize> = (0..count).map(|at| at * 32 + random.usize(..32)).collect();
            let (gap, is_rtl) = (random.usize(..3), random.bool());
            page.number.set(gap);
            page.off.set(is_rtl);
            page.set(page.list, list.clone()).await;
            let mirror = |[x, y, width, height]: Rect| {
                [if is_rtl { 800.0 - x - width } else { x }, y, width, height]
            };
            let children = page.all("[data-attached=dock-panel] > div");
            let found: Vec<Rect> =
                children.iter().map(|child| mirror(Page::rect_of(child))).collect();
            assert_eq!(found, dock_as_wpf(&list, gap as f64), "{list:?}");
        }
    }
);

scenario!(
    past_the_limit_it_warns_and_still_shows_every_child,
    |_| view! { <DockPanel attr:style="height:50px">{[(); 131].map(|()| view! { <div class="probe"/> })}</DockPanel> },
    async |page| {
        page.assert_warned(&["more than 128 children"]);
        let mut corners: Vec<_> = page
            .all(".probe")
            .iter()
            .map(|probe| format!("{:?}", &Page::rect_of(probe)[..2]))
            .collect();
        corners.sort();
        corners.dedup();
        assert_eq!(corners.len(), 131);
    }
);
