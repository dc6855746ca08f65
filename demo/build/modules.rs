//! The crate's modules, and which definition a name in one of them means.

use std::{
    collections::{BTreeMap, BTreeSet},
    error::Error,
    fs,
    path::Path,
};

use syn::{Ident, Item, UseTree, Visibility};

/// Such as `["attached", "css"]`. The crate's root is empty.
pub type ModulePath = Vec<String>;

/// The modules that define a name. A component and its setters are two.
pub type Homes = BTreeSet<ModulePath>;

const PUBLIC_MODULES: [&[&str]; 3] =
    [&[], &["attached"], &["attached", "css"]];

#[derive(Default)]
pub struct Modules(pub BTreeMap<ModulePath, Vec<Item>>);

pub fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// The name that an item defines.
pub fn name_of(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        _ => None,
    }
}

/// Each name that `tree` imports, with the path of its module.
fn imports(
    tree: &UseTree,
    path: &[String],
) -> Vec<(String, Vec<String>)> {
    match tree {
        UseTree::Name(name) => {
            vec![(name.ident.to_string(), path.to_vec())]
        }
        UseTree::Path(step) => imports(
            &step.tree,
            &[path, &[step.ident.to_string()]].concat(),
        ),
        UseTree::Group(group) => group
            .items
            .iter()
            .flat_map(|tree| imports(tree, path))
            .collect(),
        UseTree::Glob(_) | UseTree::Rename(_) => Vec::new(),
    }
}

/// The module that `steps` lead to from `start`.
fn follow(start: &[String], steps: &[String]) -> ModulePath {
    let mut path = start.to_vec();
    for step in steps {
        match step.as_str() {
            "crate" => path.clear(),
            "super" => _ = path.pop(),
            "self" => {}
            _ => path.push(step.clone()),
        }
    }
    path
}

impl Modules {
    /// Adds the files in `folder`, which is that of the module at `path`.
    pub fn read(
        &mut self,
        folder: &Path,
        path: &[String],
    ) -> Result<(), Box<dyn Error>> {
        for entry in fs::read_dir(folder)? {
            let file = entry?.path();
            let stem =
                file.file_stem().unwrap_or_default().to_string_lossy();
            let inner = match &*stem {
                "lib" | "mod" => path.to_vec(),
                _ => [path, &[stem.into_owned()]].concat(),
            };
            if file.is_dir() {
                self.read(&file, &inner)?;
            } else if file.extension().is_some_and(|it| it == "rs") {
                let text = fs::read_to_string(&file)?;
                self.0.insert(inner, syn::parse_file(&text)?.items);
            }
        }
        Ok(())
    }

    /// Where `name`, as it is written in `module`, is defined.
    pub fn resolve(&self, module: &[String], name: &str) -> Homes {
        let mut homes = Homes::new();
        for item in self.0.get(module).into_iter().flatten() {
            if name_of(item).is_some_and(|own| own == name) {
                homes.insert(module.to_vec());
            } else if let Item::Use(import) = item {
                for (_, steps) in imports(&import.tree, &[])
                    .iter()
                    .filter(|it| it.0 == name)
                {
                    homes.extend(
                        self.resolve(&follow(module, steps), name),
                    );
                }
            }
        }
        homes
    }

    /// What the public modules export. The site has one entry for a name.
    pub fn exports(&self) -> Result<BTreeMap<String, Homes>, String> {
        let mut exports = BTreeMap::new();
        for module in PUBLIC_MODULES {
            let module: ModulePath =
                module.iter().map(|it| it.to_string()).collect();
            let lists =
                self.0[&module].iter().filter_map(|item| match item {
                    Item::Use(it) if is_public(&it.vis) => {
                        Some(imports(&it.tree, &[]))
                    }
                    _ => None,
                });
            for (name, _) in lists.flatten() {
                let homes = self.resolve(&module, &name);
                if homes.is_empty() {
                    return Err(format!("`{name}` has no definition"));
                }
                if *exports.entry(name.clone()).or_insert(homes.clone())
                    != homes
                {
                    return Err(format!(
                        "Two exports are named `{name}`"
                    ));
                }
            }
        }
        Ok(exports)
    }
}
