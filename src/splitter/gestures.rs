//! What a splitter does with pointers and keys.

use leptos::{html::Div, prelude::*};
use web_sys::{Element, KeyboardEvent, PointerEvent};

use super::{ResizeDirection, gauge::Gauge, resizing::Resizing};
use crate::{
    attached::{Live, warn},
    dom::{self, Resizes, focus},
    grid::GridTracks,
};

const KEY_STEP: f64 = 10.0;

pub(super) fn warn_of_no_grid() {
    warn(format_args!(
        "a GridSplitter outside a Grid does nothing. Make it a direct child of one."
    ));
}

#[derive(Clone, Copy)]
pub(super) struct Splitter {
    pub node: NodeRef<Div>,
    pub setting: StoredValue<(Option<Resizing>, Live<ResizeDirection>)>,
    pub gauge: RwSignal<Option<Gauge>>,
    pub drag: RwSignal<Option<Drag>>,
    pub on_resize: Option<Callback<GridTracks>>,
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
        self.setting.try_read_value()?.0.clone()
    }

    /// Keeps the ARIA values true. A new observer reports once the new tracks are laid out.
    pub fn watch(self) -> Option<Resizes> {
        let element: Element = self.node.get()?.into();
        let grid = self.grid()?;
        for axis in 0..2 {
            grid.tracks(axis);
        }
        self.setting.read_value().1.get();
        let watched = element.parent_element().unwrap_or(element.clone());
        Resizes::of(&[&element, &watched], dom::under_owner(move || _ = self.measure()))
    }

    pub fn measure(self) -> Option<Gauge> {
        untrack(|| {
            let (element, grid) = (self.node.try_get()??, self.grid()?);
            if dom::matches(&element, ":not([data-attached=grid] > *)") {
                warn_of_no_grid();
                return None;
            }
            let direction = self.setting.try_read_value()?.1.get();
            let gauge = Gauge::read(&element, direction, &grid)?;
            if self.gauge.try_read()?.as_ref() != Some(&gauge) {
                self.gauge.set(Some(gauge.clone()));
            }
            Some(gauge)
        })
    }

    /// Moves the edge from where `gauge` found it, by pixels to the right and down.
    fn move_by(self, gauge: &Gauge, offset: (f64, f64)) -> Option<GridTracks> {
        let tracks = gauge.moved(offset)?;
        self.grid()?.resize(gauge.axis, tracks.clone());
        Some(tracks)
    }

    fn report(self, gauge: &Gauge, tracks: GridTracks) -> Option<()> {
        let has_changed = tracks != gauge.pair.as_ref()?.tracks;
        self.on_resize.filter(|_| has_changed)?.try_run(tracks)
    }

    pub fn grab(self, event: &PointerEvent) -> Option<()> {
        if event.button() != 0 || self.drag.read_untracked().is_some() {
            return None;
        }
        let (gauge, element) =
            (self.measure().filter(|it| it.pair.is_some())?, self.node.get_untracked()?);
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
        self.move_by(&drag.gauge, (x - drag.from.0, y - drag.from.1))
    }

    pub fn release(self, event: &PointerEvent) -> Option<()> {
        let drag = self.drag.try_get_untracked()?.filter(|it| it.pointer == event.pointer_id())?;
        self.drag.set(None);
        let tracks = self.grid()?.tracks(drag.gauge.axis);
        self.report(&drag.gauge, tracks)
    }

    pub fn cancel(self) -> Option<()> {
        let drag = self.drag.try_update(Option::take)??;
        self.move_by(&drag.gauge, (0.0, 0.0)).map(drop)
    }

    pub fn on_key(self, event: &KeyboardEvent) -> Option<()> {
        if dom::key_of(event) == "Escape" {
            return self.cancel().map(|()| event.prevent_default());
        }
        let gauge = self.measure().filter(|_| dom::is_plain_key(event))?;
        let far = 1e9 * gauge.scale.signum();
        let pixels = match (dom::key_of(event).as_str(), gauge.axis) {
            ("ArrowUp", 0) | ("ArrowLeft", 1) => -KEY_STEP * gauge.scale.abs(),
            ("ArrowDown", 0) | ("ArrowRight", 1) => KEY_STEP * gauge.scale.abs(),
            ("Home", _) => -far,
            ("End", _) => far,
            _ => return None,
        };
        event.prevent_default();
        let tracks = self.move_by(&gauge, (pixels, pixels))?;
        self.report(&gauge, tracks)
    }
}
