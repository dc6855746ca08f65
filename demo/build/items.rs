//! The crate's public items, as its source has them.

use std::{collections::BTreeMap, error::Error, path::Path};

use syn::{
    Attribute, Expr, FnArg, ImplItem, Item, ItemFn, ItemImpl, Lit, Meta,
    PatType, Signature, parse_quote,
};

use crate::modules::{self, Modules, is_public};

#[derive(Default)]
pub struct Items {
    pub entries: BTreeMap<String, Entry>,
    /// The default variant of each enum that has one.
    variants: BTreeMap<String, String>,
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
        .replace("OnMove", "Callback<TreeMove>")
        .replace(" + use<>", "");
    match text
        .strip_prefix("impl IntoLive<")
        .and_then(|rest| rest.rsplit_once(','))
    {
        Some((value, _)) => format!("Live<{value}>"),
        None => text,
    }
}

/// The value of the constant that `name` means in `module`.
fn constant(
    modules: &Modules,
    module: &[String],
    name: &str,
) -> Option<String> {
    let mut items =
        modules.0[modules.resolve(module, name).first()?].iter();
    items
        .find(|item| matches!(item, Item::Const(it) if it.ident == name))
        .cloned()
        .map(print)
}

/// The name that an item defines, or adds methods to.
fn subject_of(item: &Item) -> Option<String> {
    match item {
        Item::Impl(block) if block.trait_.is_none() => {
            print_type(&block.self_ty).split('<').next().map(String::from)
        }
        _ => modules::name_of(item).map(ToString::to_string),
    }
}

impl Items {
    pub fn read(folder: &Path) -> Result<Self, Box<dyn Error>> {
        let (mut this, mut modules) =
            (Self::default(), Modules::default());
        modules.read(folder, &[])?;
        let exports = modules.exports()?;
        let mut items = Vec::new();
        for (module, all) in &modules.0 {
            let is_exported = |name: String| {
                exports.get(&name).is_some_and(|homes| {
                    !homes.is_disjoint(&modules.resolve(module, &name))
                })
            };
            let exported = all
                .iter()
                .filter(|item| subject_of(item).is_some_and(is_exported));
            items.extend(exported.map(|item| (module, item)));
        }
        items.iter().for_each(|(_, item)| this.add_type(item));
        for (module, item) in items {
            match item {
                Item::Fn(function)
                    if find(&function.attrs, "component").is_some() =>
                {
                    this.add_component(function, &|name| {
                        constant(&modules, module, name)
                    })
                }
                Item::Fn(function) => this.add_function(function),
                Item::Impl(block) => this.add_methods(block),
                _ => {}
            }
        }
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
            Item::Trait(item) => {
                self.describe(&item.ident.to_string(), &item.attrs);
            }
            Item::Enum(definition) => {
                let owner = definition.ident.to_string();
                self.describe(&owner, &definition.attrs);
                for variant in &definition.variants {
                    let name = format!("{owner}::{}", variant.ident);
                    if find(&variant.attrs, "default").is_some() {
                        self.variants.insert(owner.clone(), name.clone());
                    }
                    let docs = docs_of(&variant.attrs);
                    self.add(
                        &owner,
                        List::Values,
                        Row { name, docs, ..Row::default() },
                    );
                }
            }
            Item::Struct(definition) => {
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

    fn add_component(
        &mut self,
        function: &ItemFn,
        constant: &dyn Fn(&str) -> Option<String>,
    ) {
        let owner = function.sig.ident.to_string();
        self.describe(&owner, &function.attrs);
        for input in &function.sig.inputs {
            let FnArg::Typed(prop) = input else { continue };
            let (name, docs) = (name_of(prop), docs_of(&prop.attrs));
            let kind = print_type(&prop.ty);
            let default = self.default_of(prop, &kind, &docs, constant);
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
        constant: &dyn Fn(&str) -> Option<String>,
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
        let known =
            constant(&value).or(self.variants.get(&value).cloned());
        let value = match value.as_str() {
            "bool" => "false",
            "f64" | "u32" | "usize" | "Length" => "0",
            "WorkbenchLayout" => "from the setters",
            _ if kind.starts_with("Parts") => "none",
            "String" | "Vec<String" | "GridTracks" => "none",
            _ => known.as_ref().unwrap_or(&value),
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
