//! The crate's public items, as its source has them.

use std::{collections::BTreeMap, error::Error, fs, path::Path};

use syn::{
    Attribute, FnArg, ImplItem, Item, ItemFn, ItemImpl, Meta, PatType,
    Visibility, parse_quote,
};

use crate::docs;

#[derive(Default)]
pub struct Items {
    pub entries: BTreeMap<String, Entry>,
    /// The values of constants, and the default variants of enums.
    values: BTreeMap<String, String>,
}

#[derive(Default)]
pub struct Entry {
    pub docs: String,
    pub lists: BTreeMap<List, Vec<Row>>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum List {
    Props,
    Values,
    Fields,
    Setters,
    Methods,
}

#[derive(Default)]
pub struct Row {
    pub name: String,
    pub kind: String,
    pub default: String,
    pub docs: String,
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn find<'a>(all: &'a [Attribute], name: &str) -> Option<&'a Attribute> {
    all.iter().find(|attribute| attribute.path().is_ident(name))
}

/// What follows the ` = ` of `item`, on one line.
fn print(item: Item) -> String {
    let text = prettyplease::unparse(&parse_quote!(#item));
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let (_, value) = text.split_once(" = ").unwrap_or_default();
    value.trim_end_matches(';').to_owned()
}

/// Without the markers and bounds that callers never write.
fn print_type(kind: &syn::Type) -> String {
    let text = print(parse_quote!(type Printed = #kind;));
    let text =
        text.replace(" + Send + Sync", "").replace(" + 'static", "");
    let text = text.replace("AreaNames", "Live<String>");
    match text
        .strip_prefix("impl IntoLive<")
        .and_then(|it| it.rsplit_once(','))
    {
        Some((value, _)) => format!("Live<{value}>"),
        None => text,
    }
}

fn files_in(
    folder: &Path,
    items: &mut Vec<Item>,
) -> Result<(), Box<dyn Error>> {
    let mut paths: Vec<_> =
        fs::read_dir(folder)?.flatten().map(|it| it.path()).collect();
    paths.sort();
    for path in paths {
        if path.is_dir() {
            files_in(&path, items)?;
        } else if path.extension().is_some_and(|it| it == "rs") {
            items.extend(
                syn::parse_file(&fs::read_to_string(path)?)?.items,
            );
        }
    }
    Ok(())
}

impl Items {
    pub fn read(folder: &Path) -> Result<Self, Box<dyn Error>> {
        let (mut this, mut items) = (Self::default(), Vec::new());
        files_in(folder, &mut items)?;
        items.iter().for_each(|item| this.add_type(item));
        for item in &items {
            match item {
                Item::Fn(it)
                    if find(&it.attrs, "component").is_some() =>
                {
                    this.add_component(it)
                }
                Item::Impl(it) if it.trait_.is_none() => {
                    this.add_methods(it)
                }
                _ => {}
            }
        }
        // Only what an app can name.
        let root = fs::read_to_string(folder.join("lib.rs"))?;
        let words: Vec<&str> =
            root.split(|it: char| !it.is_alphanumeric()).collect();
        this.entries.retain(|name, _| words.contains(&name.as_str()));
        Ok(this)
    }

    fn add(&mut self, owner: &str, list: List, row: Row) {
        let entry = self.entries.entry(owner.to_owned()).or_default();
        entry.lists.entry(list).or_default().push(row);
    }

    fn describe(&mut self, name: &str, attributes: &[Attribute]) {
        self.entries.entry(name.to_owned()).or_default().docs =
            docs::of(attributes);
    }

    fn add_type(&mut self, item: &Item) {
        match item {
            Item::Const(it) => {
                self.values
                    .insert(it.ident.to_string(), print(item.clone()));
            }
            Item::Enum(it) if is_public(&it.vis) => {
                let owner = it.ident.to_string();
                self.describe(&owner, &it.attrs);
                for variant in &it.variants {
                    let name = format!("{owner}::{}", variant.ident);
                    if find(&variant.attrs, "default").is_some() {
                        self.values.insert(owner.clone(), name.clone());
                    }
                    let docs = docs::of(&variant.attrs);
                    self.add(
                        &owner,
                        List::Values,
                        Row { name, docs, ..Row::default() },
                    );
                }
            }
            Item::Struct(it) if is_public(&it.vis) => {
                let owner = it.ident.to_string();
                self.describe(&owner, &it.attrs);
                for field in
                    it.fields.iter().filter(|it| is_public(&it.vis))
                {
                    let row = Row {
                        name: field
                            .ident
                            .iter()
                            .map(ToString::to_string)
                            .collect(),
                        kind: print_type(&field.ty),
                        docs: docs::of(&field.attrs),
                        ..Row::default()
                    };
                    self.add(&owner, List::Fields, row);
                }
            }
            _ => {}
        }
    }

    fn add_component(&mut self, function: &ItemFn) {
        let owner = function.sig.ident.to_string();
        self.describe(&owner, &function.attrs);
        for input in &function.sig.inputs {
            let FnArg::Typed(prop) = input else { continue };
            let (name, docs) = (name_of(prop), docs::of(&prop.attrs));
            let kind = print_type(&prop.ty);
            let default = self.default_of(prop, &kind, &docs);
            let given = kind
                .strip_prefix("Option<")
                .and_then(|it| it.strip_suffix('>'));
            let kind = given.unwrap_or(&kind).to_owned();
            if name != "children" {
                self.add(
                    &owner,
                    List::Props,
                    Row { name, kind, default, docs },
                );
            }
        }
    }

    fn default_of(
        &self,
        prop: &PatType,
        kind: &str,
        docs: &str,
    ) -> String {
        let options = match find(&prop.attrs, "prop").map(|it| &it.meta) {
            Some(Meta::List(list)) => {
                list.tokens.to_string().replace(' ', "")
            }
            _ => String::new(),
        };
        let between = |text: &str, start: &str, end: &str| {
            Some(
                text.split_once(start)?
                    .1
                    .split_once(end)?
                    .0
                    .replace('`', ""),
            )
        };
        let said =
            between(&docs.replace('\n', " "), "The default is ", ". ");
        let value =
            match between(&options, "default=", ".into()").or(said) {
                Some(value) => value,
                None if !options.contains("optional") => {
                    return "required".into();
                }
                None if kind.starts_with("Option") => "none".into(),
                None => between(kind, "<", ">").unwrap_or_default(),
            };
        let value = match value.as_str() {
            "bool" => "false",
            "f64" | "usize" | "Length" => "0",
            _ if kind.starts_with("Parts") => "none",
            "String" | "GridTracks" => "none",
            _ => self.values.get(&value).unwrap_or(&value),
        };
        format!("default: {value}")
    }

    fn add_methods(&mut self, block: &ItemImpl) {
        let kind = print_type(&block.self_ty);
        let owner = kind.split('<').next().unwrap_or_default();
        for item in &block.items {
            let ImplItem::Fn(it) = item else { continue };
            if !is_public(&it.vis) {
                continue;
            }
            let arguments = it.sig.inputs.iter().filter_map(|input| {
                let FnArg::Typed(it) = input else { return None };
                Some(format!(
                    "{}: {}",
                    name_of(it),
                    print_type(&it.ty).replace("Self", owner)
                ))
            });
            let kind =
                format!("({})", arguments.collect::<Vec<_>>().join(", "));
            let name = match it.sig.receiver() {
                Some(_) => format!(".{}", it.sig.ident),
                None => format!("{owner}::{}", it.sig.ident),
            };
            let is_setter = it.sig.output == parse_quote!(-> Setter);
            let row = Row {
                name,
                kind,
                docs: docs::of(&it.attrs),
                ..Row::default()
            };
            self.add(
                owner,
                if is_setter { List::Setters } else { List::Methods },
                row,
            );
        }
    }
}

fn name_of(argument: &PatType) -> String {
    match &*argument.pat {
        syn::Pat::Ident(name) => name.ident.to_string(),
        _ => String::new(),
    }
}
