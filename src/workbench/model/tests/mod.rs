//! Drives the model as an app and its user would. The Workbench is 1000 by 600, with rows of 40.

mod cases;
mod random;

use std::sync::Arc;

use super::{Command, Model, Panel, Panels, Size};
use crate::{
    css::Number,
    dom::PerAxis,
    props::Dock,
    workbench::layout::{Divider, WorkbenchLayout},
};

#[derive(Clone)]
struct App {
    model: Model,
    children: Vec<Panel>,
    has_placeholder: bool,
    last_key: u64,
}

/// What a user can see of one group.
#[derive(Debug, PartialEq)]
struct Seen {
    /// The tabs, with a star before the selected one.
    tabs: String,
    is_maximized: bool,
    /// x, y, width and height in whole pixels.
    bounds: [i32; 4],
}

fn document(name: &str) -> Panel {
    Panel { name: name.to_owned(), ..Panel::default() }
}

fn tool(name: &str, side: Dock) -> Panel {
    Panel { side: Some(side), ..document(name) }
}

fn sized(panel: Panel, pixels: f64) -> Panel {
    Panel { size: Number::new(pixels), ..panel }
}

impl App {
    fn new(layout: WorkbenchLayout, children: Vec<Panel>, has_placeholder: bool) -> Self {
        let mut app =
            Self { model: Model::default(), children: Vec::new(), has_placeholder, last_key: 0 };
        for child in children {
            app.add(child);
        }
        app.model = Model::new(layout, app.panels());
        app.resize(1000.0, 600.0);
        app
    }

    fn of(children: impl Into<Vec<Panel>>) -> Self {
        Self::new(WorkbenchLayout::default(), children.into(), false)
    }

    fn add(&mut self, child: Panel) {
        self.last_key += 1;
        self.children.push(Panel { key: self.last_key, ..child });
    }

    fn panels(&self) -> Arc<Panels> {
        let mut panels = Panels::default();
        panels.has_placeholder = self.has_placeholder;
        for child in &self.children {
            panels.push(child.clone());
        }
        Arc::new(panels)
    }

    fn render(&mut self) {
        self.model.set_panels(self.panels());
        self.model.settle();
    }

    fn open(&mut self, child: Panel) {
        self.add(child);
        self.render();
    }

    fn close(&mut self, name: &str) {
        self.children.retain(|child| child.name != name);
        self.render();
    }

    fn resize(&mut self, x: f64, y: f64) {
        self.model.size = Size { whole: PerAxis { x, y }, tab_row_height: 40.0 };
        self.model.is_compact = x < 600.0;
    }

    fn edit(&mut self, edit: impl FnOnce(&mut WorkbenchLayout)) {
        let mut layout = self.model.layout.clone();
        edit(&mut layout);
        let intents = layout.history.intents();
        self.model.edit_layout(layout, intents);
        self.model.settle();
    }

    fn key(&self, name: &str) -> u64 {
        self.model.panels.named(name).unwrap().key
    }

    /// Returns whether the command was possible.
    fn command(&mut self, name: &str, command: Command) -> bool {
        self.model.note_input();
        self.model.after(self.key(name), command).map(|next| self.model = next).is_some()
    }

    fn split(&mut self, name: &str, target: &str, side: Dock) -> bool {
        self.command(name, Command::Split(self.key(target), side))
    }

    fn divider(&self, index: usize) -> Divider {
        self.model.tiling().dividers[index].clone()
    }

    fn reloaded(&self) -> Self {
        let mut app =
            Self::new(WorkbenchLayout::default(), self.children.clone(), self.has_placeholder);
        app.model.load_layout(self.model.stored_layout().to_string().parse().unwrap());
        (app.model.size, app.model.is_compact) = (self.model.size, self.model.is_compact);
        app
    }

    fn seen(&self) -> Vec<Seen> {
        let (model, groups) = (&self.model, self.model.layout.root.groups());
        let mut seen = Vec::new();
        for tile in model.tiling().tiles {
            let (group, PerAxis { x, y }) = (groups[tile.group], tile.rect.at(model.size.whole));
            let shown = group.panels.iter().filter(|name| model.is_shown(name));
            let star = |name: &str| if model.selected_in(group) == Some(name) { "*" } else { "" };
            let tabs: Vec<_> = shown.map(|name| format!("{}{name}", star(name))).collect();
            seen.push(Seen {
                is_maximized: group.is_maximized && !tabs.is_empty(),
                tabs: tabs.join(" "),
                bounds: [x.start, y.start, x.size(), y.size()]
                    .map(|at| (at + 0.501).floor() as i32),
            });
        }
        seen
    }

    fn tabs(&self) -> Vec<String> {
        self.seen().into_iter().map(|group| group.tabs).collect()
    }

    fn bounds(&self, name: &str) -> [i32; 4] {
        let has = |group: &Seen| group.tabs.split([' ', '*']).any(|tab| tab == name);
        self.seen().into_iter().find(has).unwrap().bounds
    }

    fn in_use(&self) -> [String; 2] {
        [self.model.active(), self.model.active_document()]
            .map(|name| name.unwrap_or("").to_owned())
    }
}
