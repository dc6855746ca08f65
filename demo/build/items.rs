//! The crate's public items, as its source has them.

use std::{collections::BTreeMap, error::Error, fs, path::Path};

use syn::{
    Attribute, Expr, FnArg, ImplItem, Item, ItemFn, ItemImpl, Lit, Meta,
    PatType, Signature, UseTree, Visibility, parse_quote,
};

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
    Signature,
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

impl Row {
    /// The name without its owner: `row` for `Grid::row`.
    pub fn member(&self) -> &str {
        self.name.rsplit([':', '.']).next().unwrap_or_default()
    }
}

/// The doc comment, without the hidden lines of its examples.
fn docs_of(attributes: &[Attribute]) -> String {
    let (mut text, mut is_code) = (String::new(), false);
    for attribute in attributes {
        if let Meta::NameValue(pair) = &attribute.meta
            && pair.path.is_ident("doc")
            && let Expr::Lit(literal) = &pair.value
            && let Lit::Str(line) = &literal.lit
        {
            let line = line.value();
            let line = line.strip_prefix(' ').unwrap_or(&line);
            is_code ^= line.starts_with("```");
            if !(is_code && line.starts_with("# ")) {
                text.extend([line, "\n"]);
            }
        }
    }
    text
}

/// The names that the crate's public modules export.
fn exported_names(folder: &Path) -> Result<Vec<String>, Box<dyn Error>> {
    fn add(tree: &UseTree, names: &mut Vec<String>) {
        match tree {
            UseTree::Name(name) => names.push(name.ident.to_string()),
            UseTree::Path(path) => add(&path.tree, names),
            UseTree::Group(group) => {
                group.items.iter().for_each(|tree| add(tree, names))
            }
            _ => {}
        }
    }
    let mut names = Vec::new();
    for module in ["lib.rs", "attached/mod.rs", "attached/css/mod.rs"] {
        for item in
            syn::parse_file(&fs::read_to_string(folder.join(module))?)?
                .items
        {
            if let Item::Use(export) = item
                && is_public(&export.vis)
            {
                add(&export.tree, &mut names);
            }
        }
    }
    Ok(names)
}

/// The parameters and the result, such as `(n: usize) -> bool`.
fn print_signature(signature: &Signature, owner: &str) -> String {
    let parameters = signature.inputs.iter().filter_map(|input| {
        let FnArg::Typed(input) = input else { return None };
        Some(format!("{}: {}", name_of(input), print_type(&input.ty)))
    });
    let result = match &signature.output {
        syn::ReturnType::Type(_, kind) => {
            format!(" -> {}", print_type(kind))
        }
        syn::ReturnType::Default => String::new(),
    };
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    format!("({parameters}){result}").replace("Self", owner)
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
    let text = text
        .replace("AreaNames", "Live<String>")
        .replace("StorageKey", "Live<String>")
        .replace("OnReorder", "Callback<(usize, usize)>")
        .replace(" + use<>", "");
    match text
        .strip_prefix("impl IntoLive<")
        .and_then(|rest| rest.rsplit_once(','))
    {
        Some((value, _)) => format!("Live<{value}>"),
        None => text,
    }
}

fn files_in(
    folder: &Path,
    items: &mut Vec<Item>,
) -> Result<(), Box<dyn Error>> {
    let mut paths: Vec<_> = fs::read_dir(folder)?
        .flatten()
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    for path in paths {
        if path.is_dir() {
            files_in(&path, items)?;
        } else if path
            .extension()
            .is_some_and(|extension| extension == "rs")
        {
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
                Item::Fn(definition)
                    if find(&definition.attrs, "component").is_some() =>
                {
                    this.add_component(definition)
                }
                Item::Fn(function) if is_public(&function.vis) => {
                    this.add_function(function)
                }
                Item::Impl(definition) if definition.trait_.is_none() => {
                    this.add_methods(definition)
                }
                _ => {}
            }
        }
        let exported = exported_names(folder)?;
        this.entries.retain(|name, _| exported.contains(name));
        Ok(this)
    }

    fn add(&mut self, owner: &str, list: List, row: Row) {
        let entry = self.entries.entry(owner.to_owned()).or_default();
        entry.lists.entry(list).or_default().push(row);
    }

    fn describe(&mut self, name: &str, attributes: &[Attribute]) {
        self.entries.entry(name.to_owned()).or_default().docs =
            docs_of(attributes);
    }

    fn add_type(&mut self, item: &Item) {
        match item {
            Item::Const(definition) => {
                self.values.insert(
                    definition.ident.to_string(),
                    print(item.clone()),
                );
            }
            Item::Trait(item) if is_public(&item.vis) => {
                self.describe(&item.ident.to_string(), &item.attrs);
            }
            Item::Enum(definition) if is_public(&definition.vis) => {
                let owner = definition.ident.to_string();
                self.describe(&owner, &definition.attrs);
                for variant in &definition.variants {
                    let name = format!("{owner}::{}", variant.ident);
                    if find(&variant.attrs, "default").is_some() {
                        self.values.insert(owner.clone(), name.clone());
                    }
                    let docs = docs_of(&variant.attrs);
                    self.add(
                        &owner,
                        List::Values,
                        Row { name, docs, ..Row::default() },
                    );
                }
            }
            Item::Struct(definition) if is_public(&definition.vis) => {
                let owner = definition.ident.to_string();
                self.describe(&owner, &definition.attrs);
                for field in definition
                    .fields
                    .iter()
                    .filter(|field| is_public(&field.vis))
                {
                    let row = Row {
                        name: field
                            .ident
                            .iter()
                            .map(ToString::to_string)
                            .collect(),
                        kind: print_type(&field.ty),
                        docs: docs_of(&field.attrs),
                        ..Row::default()
                    };
                    self.add(&owner, List::Fields, row);
                }
            }
            _ => {}
        }
    }

    fn add_function(&mut self, function: &ItemFn) {
        let name = function.sig.ident.to_string();
        self.describe(&name, &function.attrs);
        let kind = print_signature(&function.sig, "");
        let row = Row { name: name.clone(), kind, ..Row::default() };
        self.add(&name, List::Signature, row);
    }

    fn add_component(&mut self, function: &ItemFn) {
        let owner = function.sig.ident.to_string();
        self.describe(&owner, &function.attrs);
        for input in &function.sig.inputs {
            let FnArg::Typed(prop) = input else { continue };
            let (name, docs) = (name_of(prop), docs_of(&prop.attrs));
            let kind = print_type(&prop.ty);
            let default = self.default_of(prop, &kind, &docs);
            let given = kind
                .strip_prefix("Option<")
                .and_then(|rest| rest.strip_suffix('>'));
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
        let options = match find(&prop.attrs, "prop")
            .map(|attribute| &attribute.meta)
        {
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
            "f64" | "u32" | "usize" | "Length" => "0",
            "WorkbenchLayout" => "from the setters",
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
            let ImplItem::Fn(method) = item else { continue };
            if !is_public(&method.vis) {
                continue;
            }
            let kind = print_signature(&method.sig, owner);
            let name = match method.sig.receiver() {
                Some(_) => format!(".{}", method.sig.ident),
                None => format!("{owner}::{}", method.sig.ident),
            };
            let is_setter = method.sig.output == parse_quote!(-> Setter);
            let row = Row {
                name,
                kind: kind.replace(" -> Setter", ""),
                docs: docs_of(&method.attrs),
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
