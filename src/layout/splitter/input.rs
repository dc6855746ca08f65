//! What a splitter does with pointers and keys.

use leptos::{html::Div, prelude::*};
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::{ResizeDirection, gauge::Gauge, panes::Input, resizing::Resizing, shut_panes};
use crate::{
    attached::{Live, css::Number, warn},
    dom::{self, Mutations, Resizes, focus},
    layout::grid::GridTracks,
};

pub(super) const STEP: f64 = 10.0;

pub(super) fn warn_of_no_grid() {
    warn(format_args!(
        "a GridSplitter outside a Grid does nothing. Make it a direct child of one."
    ));
}

#[derive(Clone, Copy)]
pub(super) struct Splitter {
    pub node: NodeRef<Div>,
    pub setting: StoredValue<Setting>,
    pub gauge: RwSignal<Option<Gauge>>,
    pub drag: RwSignal<Option<Drag>>,
    pub on_resize: Option<Callback<GridTracks>>,
}

#[derive(Clone)]
pub(super) struct Setting {
    pub grid: Option<Resizing>,
    pub direction: Live<ResizeDirection>,
    pub cascade: Live<bool>,
    pub step: Live<f64>,
}

#[derive(Clone)]
pub(super) struct Drag {
    pointer: i32,
    from: (f64, f64),
    /// The tracks as they were when it began.
    gauge: Gauge,
}

impl Splitter {
    fn grid(self) -> Option<Resizing> {
        self.setting.try_read_value()?.grid.clone()
    }

    /// Keeps the ARIA values true. A new observer reports once the new tracks are laid out.
    pub fn watch(self) -> Option<(Resizes, Option<Mutations>)> {
        let element: Element = self.node.get()?.into();
        let Setting { grid, direction, cascade, .. } = self.setting.try_get_value()?;
        let (tracks, _, _) = (grid?.tracks(), direction.get(), cascade.get());
        let parent = element.parent_element().unwrap_or(element.clone());
        shut_panes::mark(&parent, &tracks);
        let report = || dom::under_owner(move || _ = self.measure());
        let children =
            shut_panes::is_any_shut(&tracks).then(|| Mutations::of_children(&parent, report()));
        Some((Resizes::of(&[&element, &parent], report())?, children.flatten()))
    }

    pub fn measure(self) -> Option<Gauge> {
        untrack(|| {
            let (element, setting) = (self.node.try_get()??, self.setting.try_get_value()?);
            let tracks = setting.grid?.tracks();
            if dom::matches(&element, ":not([data-attached=grid] > *)") {
                warn_of_no_grid();
                return None;
            }
            shut_panes::mark(&element.parent_element()?, &tracks);
            let gauge =
                Gauge::read(&element, setting.direction.get(), setting.cascade.get(), tracks)?;
            if self.gauge.try_read()?.as_ref() != Some(&gauge) {
                self.gauge.set(Some(gauge.clone()));
            }
            Some(gauge)
        })
    }

    fn show(self, gauge: &Gauge, tracks: GridTracks) -> Option<GridTracks> {
        self.grid()?.resize(gauge.axis, Some(tracks))
    }

    fn report(self, gauge: &Gauge, tracks: GridTracks) -> Option<()> {
        let has_changed = tracks != gauge.edge.as_ref()?.tracks;
        self.on_resize.filter(|_| has_changed)?.try_run(tracks)
    }

    pub fn reset(self) -> Option<()> {
        let gauge = self.measure().filter(|it| it.edge.is_some())?;
        let tracks = self.grid()?.resize(gauge.axis, None)?;
        self.on_resize?.try_run(tracks)
    }

    pub fn grab(self, event: &PointerEvent) -> Option<()> {
        if event.button() != 0 || self.drag.read_untracked().is_some() {
            return None;
        }
        let (gauge, element) =
            (self.measure().filter(|it| it.edge.is_some())?, self.node.get_untracked()?);
        _ = element.set_pointer_capture(event.pointer_id());
        // For Escape. A touch gives no focus by itself.
        focus::give(&element);
        self.drag.set(Some(Drag {
            pointer: event.pointer_id(),
            from: dom::point_of(event),
            gauge,
        }));
        Some(())
    }

    pub fn follow(self, event: &PointerEvent) -> Option<GridTracks> {
        let drag = self.drag.try_get_untracked()?.filter(|it| it.pointer == event.pointer_id())?;
        let (x, y) = dom::point_of(event);
        self.show(
            &drag.gauge,
            drag.gauge.moved((x - drag.from.0, y - drag.from.1), Input::Pointer)?,
        )
    }

    pub fn release(self, event: &PointerEvent) -> Option<()> {
        let drag = self.drag.try_get_untracked()?.filter(|it| it.pointer == event.pointer_id())?;
        self.drag.set(None);
        let tracks = self.grid()?.tracks()[drag.gauge.axis].clone();
        self.report(&drag.gauge, tracks)
    }

    pub fn cancel(self) -> Option<()> {
        let drag = self.drag.try_update(Option::take)??;
        self.show(&drag.gauge, drag.gauge.edge.as_ref()?.tracks.clone()).map(drop)
    }

    pub fn on_key(self, event: &KeyboardEvent) -> Option<()> {
        if dom::key_of(event) == "Escape" {
            return self.cancel().map(|()| event.prevent_default());
        }
        let gauge = self.measure().filter(|_| dom::is_plain_key(event))?;
        let (far, step) = (1e9 * gauge.scale.signum(), self.step()? * gauge.scale.abs());
        let moved = |pixels: f64| gauge.moved((pixels, pixels), Input::Key);
        let tracks = match (dom::key_of(event).as_str(), gauge.axis) {
            ("ArrowUp", 0) | ("ArrowLeft", 1) => moved(-step),
            ("ArrowDown", 0) | ("ArrowRight", 1) => moved(step),
            ("Home", _) => moved(-far),
            ("End", _) => moved(far),
            ("Enter", _) => Some(gauge.edge.as_ref()?.toggled()?),
            _ => return None,
        };
        event.prevent_default();
        self.report(&gauge, self.show(&gauge, tracks?)?)
    }

    pub fn step(self) -> Option<f64> {
        let step =
            untrack(|| self.setting.try_read_value().map(|it| it.step.given()))?.unwrap_or(STEP);
        let is_valid = step > 0.0 && Number::new(step).is_some();
        if !is_valid {
            warn(format_args!(
                "{step} is not a splitter's step, so {STEP} is used. Give more than 0 pixels."
            ));
        }
        Some(if is_valid { step } else { STEP })
    }
}
