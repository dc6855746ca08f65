//! What a splitter does with pointers and keys.

use std::{
    cell::Cell,
    rc::{Rc, Weak},
};

use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

use super::{ResizeDirection, handle, measurements::Measurements, panes::Input};
use crate::{
    attached::Live,
    css::Number,
    dom::{
        self, Axis, Listener, Point, Resizes,
        drag::{Activation, DragStart, Drags, Gesture},
        weak_handler, weak_job,
    },
    layout::grid::{GridTracks, Resizing},
    page::warn,
};

pub(super) fn warn_of_no_grid() {
    warn(format_args!(
        "a GridSplitter outside a Grid does nothing. Make it a direct child of one."
    ));
}

#[derive(Clone)]
pub(super) struct SplitterProps {
    pub resizing: Resizing,
    pub direction: Live<ResizeDirection>,
    pub cascade: Live<bool>,
    pub step: Live<f64>,
    pub on_resize: Option<Callback<GridTracks>>,
    /// For the ARIA attributes.
    pub measurements: ArcRwSignal<Option<Measurements>>,
}

/// The pixels of one arrow key.
pub(super) fn checked_step(step: &Live<f64>) -> f64 {
    let step = untrack(|| step.given()).unwrap_or(handle::STEP);
    let is_valid = step > 0.0 && Number::new(step).is_some();
    if !is_valid {
        warn(format_args!(
            "{step} is not a splitter's step, so {} is used. Give more than 0 pixels.",
            handle::STEP
        ));
    }
    if is_valid { step } else { handle::STEP }
}

/// A splitter in the browser.
pub(super) struct Splitter {
    this: Weak<Self>,
    element: Element,
    props: SplitterProps,
    resizes: Cell<Option<Resizes>>,
    _listeners: [Listener; 4],
    _drags: Rc<Drags>,
}

impl Splitter {
    pub fn new(element: Element, props: SplitterProps) -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| {
            let on = |name, method: fn(&Self, &Event)| {
                Listener::bubbling(&element, name, weak_handler(this, method))
            };
            let for_drags = this.clone();
            Self {
                this: this.clone(),
                resizes: Cell::new(None),
                _listeners: [
                    on("dblclick", |splitter, event| {
                        if !event.default_prevented() {
                            splitter.reset();
                        }
                    }),
                    on("focus", |splitter, _| _ = splitter.measure()),
                    Listener::bubbling(&element, "keydown", weak_handler(this, Self::on_key)),
                    handle::narrow_for_mouse(&element),
                ],
                _drags: Drags::listen(
                    &element,
                    Box::new(move |event| for_drags.upgrade()?.on_press(event)),
                ),
                element,
                props,
            }
        })
    }

    fn grid(&self) -> Element {
        self.element.parent_element().unwrap_or(self.element.clone())
    }

    /// Call this in an effect. It measures again after the tracks or the props have changed.
    pub fn observe(&self) {
        let (grid, SplitterProps { resizing, direction, cascade, .. }) = (self.grid(), &self.props);
        _ = (resizing.tracks(&grid), direction.get(), cascade.get());
        // A new observer reports once the new tracks are laid out.
        let on_resize = dom::under_owner(weak_job(&self.this, |splitter| _ = splitter.measure()));
        self.resizes.set(Resizes::of(&[&self.element, &grid], on_resize));
    }

    fn measure(&self) -> Option<Measurements> {
        let (grid, props) = (self.grid(), &self.props);
        if dom::matches(&self.element, ":not([data-attached=grid] > *)") {
            warn_of_no_grid();
            return None;
        }
        untrack(|| {
            let tracks = props.resizing.tracks(&grid);
            let measured = Measurements::read(
                &self.element,
                props.direction.get(),
                props.cascade.get(),
                &tracks,
            )?;
            // A Grid with a star is meant to fit its box. One with none may be meant to scroll.
            if let Some(edge) = measured
                .edge
                .as_ref()
                .filter(|edge| edge.tracks.iter().any(|track| track.weight().is_some()))
            {
                props.resizing.allow_shrinking(&grid, measured.axis, &edge.neighbours);
            }
            if props.measurements.read().as_ref() != Some(&measured) {
                props.measurements.set(Some(measured.clone()));
            }
            Some(measured)
        })
    }

    /// Shows `tracks` in place of those that were `measured`.
    fn resize(&self, measured: &Measurements, tracks: GridTracks) {
        let (grid, resizing) = (self.grid(), &self.props.resizing);
        let before = measured.edge.iter().flat_map(|edge| edge.tracks.iter());
        let changed = before
            .zip(&*tracks)
            .enumerate()
            .filter(|(_, (before, now))| before != now && !measured.overflows);
        resizing.allow_shrinking(
            &grid,
            measured.axis,
            &changed.map(|(index, _)| index).collect::<Vec<_>>(),
        );
        resizing.resize(&grid, measured.axis, Some(tracks));
    }

    /// Stores the tracks of `axis` and tells the app, unless they are still as `before`.
    fn commit(&self, axis: Axis, before: Option<&GridTracks>) {
        let tracks = untrack(|| self.props.resizing.tracks(&self.grid()))[axis].clone();
        if before != Some(&tracks) {
            self.props.resizing.commit();
            self.props.on_resize.and_then(|on_resize| on_resize.try_run(tracks));
        }
    }

    fn reset(&self) {
        if let Some(measured) = self.measure().filter(|measured| measured.edge.is_some()) {
            self.props.resizing.resize(&self.grid(), measured.axis, None);
            self.commit(measured.axis, None);
        }
    }

    fn on_press(self: Rc<Self>, _: &PointerEvent) -> Option<DragStart> {
        let measured = self.measure().filter(|measured| measured.edge.is_some())?;
        let gesture = Box::new(SplitterDrag { splitter: self.this.clone(), measured });
        Some(DragStart { handle: self.element.clone(), activation: Activation::AtOnce, gesture })
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let Some(measured) = self.measure().filter(|_| dom::is_plain_key(event)) else { return };
        let Some(edge) = &measured.edge else { return };
        let step = checked_step(&self.props.step);
        let tracks = match handle::key_distance(event, measured.axis, measured.scale < 0.0, step) {
            Some(distance) => edge.moved(distance, Input::Key),
            None if dom::key_of(event) == "Enter" && edge.toggled().is_some() => {
                edge.toggled().filter(|_| !event.repeat())
            }
            None => return,
        };
        event.prevent_default();
        if let Some(tracks) = tracks {
            self.resize(&measured, tracks);
            self.commit(measured.axis, Some(&edge.tracks));
        }
    }
}

struct SplitterDrag {
    splitter: Weak<Splitter>,
    /// The layout when the drag began.
    measured: Measurements,
}

impl Gesture for SplitterDrag {
    fn moved(&mut self, from: Point, to: Point) {
        let tracks =
            self.measured.moved(to[self.measured.axis] - from[self.measured.axis], Input::Pointer);
        if let (Some(splitter), Some(tracks)) = (self.splitter.upgrade(), tracks) {
            splitter.resize(&self.measured, tracks);
        }
    }

    fn released(self: Box<Self>) {
        if let (Some(splitter), Some(edge)) = (self.splitter.upgrade(), &self.measured.edge) {
            splitter.commit(self.measured.axis, Some(&edge.tracks));
        }
    }

    fn cancelled(self: Box<Self>) {
        if let (Some(splitter), Some(edge)) = (self.splitter.upgrade(), &self.measured.edge) {
            splitter.resize(&self.measured, edge.tracks.clone());
        }
    }

    fn release_missed(self: Box<Self>) {
        self.released();
    }
}
