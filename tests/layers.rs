//! Keeps the source in the layers that `docs/architecture.md` draws.

#![cfg(not(target_arch = "wasm32"))]

use std::{fs, path::Path};

use syn::{
    UseTree,
    visit::{self, Visit},
};

const INSIDE_THE_MECHANISM: [&str; 7] =
    ["browser", "changes", "container", "read", "setter_attribute", "value", "workarounds"];

/// The modules on each line of the drawing, from the top. One that is inside `attached/` has that prefix.
fn layers() -> Vec<Vec<String>> {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let drawing = page.split("```text\nsrc/\n").nth(1).unwrap().split("```").next().unwrap();
    let modules_on = |line: &str| {
        let prefix = if line.starts_with("    ") { "attached::" } else { "" };
        let words = line.split_whitespace().map(|word| word.trim_end_matches(','));
        let names = words.map_while(|word| word.strip_suffix('/').or(word.strip_suffix(".rs")));
        names.map(|name| format!("{prefix}{name}")).collect()
    };
    drawing.lines().map(modules_on).collect()
}

/// The index of the line that has `path`, and the name there. A longer name wins over `attached` itself.
fn place_of<'a>(path: &str, layers: &'a [Vec<String>]) -> Option<(usize, &'a str)> {
    let named = layers
        .iter()
        .enumerate()
        .flat_map(|(at, names)| names.iter().map(move |name| (at, name.as_str())));
    named
        .filter(|(_, name)| format!("{path}::").starts_with(&format!("{name}::")))
        .max_by_key(|(_, name)| name.len())
}

/// Gathers the paths that a file names, from the crate's root.
struct Paths {
    module: Vec<String>,
    found: Vec<String>,
}

impl Paths {
    fn add(&mut self, path: &[String]) {
        let supers = path.iter().take_while(|name| *name == "super").count();
        if path[0] == "crate" {
            self.found.push(path[1..].join("::"));
        } else if supers > 0 {
            self.found.push(
                [&self.module[..self.module.len() - supers], &path[supers..]].concat().join("::"),
            );
        }
    }

    fn add_tree(&mut self, tree: &UseTree, before: &[String]) {
        let with = |name: &syn::Ident| [before, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.add_tree(&path.tree, &with(&path.ident)),
            UseTree::Name(name) => self.add(&with(&name.ident)),
            UseTree::Rename(rename) => self.add(&with(&rename.ident)),
            UseTree::Glob(_) => self.add(before),
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_tree(tree, before);
                }
            }
        }
    }
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(&item.tree, &[]);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.module.push(item.ident.to_string());
        visit::visit_item_mod(self, item);
        self.module.pop();
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.add(
            &path.segments.iter().map(|segment| segment.ident.to_string()).collect::<Vec<_>>(),
        );
        visit::visit_path(self, path);
    }
}

fn check(path: &Path, module: &[String], layers: &[Vec<String>], faults: &mut Vec<String>) {
    if path.is_dir() {
        for entry in fs::read_dir(path).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            match name.as_str() {
                "lib" | "guides" => {}
                "mod" => check(&path, module, layers, faults),
                _ => check(&path, &[module, &[name]].concat(), layers, faults),
            }
        }
        return;
    }
    let name = module.join("::");
    let own =
        place_of(&name, layers).filter(|(_, drawn)| *drawn != "attached" || name == "attached");
    let Some((own_line, own_name)) = own else {
        return faults.push(format!("{name} is not drawn"));
    };
    let mut paths = Paths { module: module.to_vec(), found: Vec::new() };
    paths.visit_file(&syn::parse_file(&fs::read_to_string(path).unwrap()).unwrap());
    for import in paths.found {
        let is_allowed = |(line, name)| line > own_line || name == own_name;
        let is_outside = !name.starts_with("attached");
        let is_private = |module: &str| import.starts_with(&format!("attached::{module}::"));
        // The names that `attached` exports are the only way to a child's values.
        if is_outside && INSIDE_THE_MECHANISM.into_iter().any(is_private) {
            faults.push(format!("{} reaches into {import}", path.display()));
        }
        if !place_of(&import, layers).is_some_and(is_allowed) {
            faults.push(format!("{} imports {import}", path.display()));
        }
    }
}

#[test]
fn each_module_imports_only_from_the_lines_below_its_own() {
    let mut faults = Vec::new();
    check(Path::new("src"), &[], &layers(), &mut faults);
    assert_eq!(faults, [""; 0]);
}
