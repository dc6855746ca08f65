//! A smaller trait than Leptos's `Attribute`, and the macro that implements the one from the other.

use leptos::attr::{Attribute, any_attribute::AnyAttribute};
use web_sys::Element;

/// One of this crate's attributes. `impl_attribute!` implements Leptos's `Attribute` for it.
pub trait OwnAttribute: Clone + Send + 'static {
    /// Leptos keeps this for as long as the element has the attribute.
    type State;

    /// What this becomes before Leptos stores it or copies it.
    type Held: Attribute<Cloneable = Self::Held, CloneableOwned = Self::Held> + Clone + 'static;

    fn into_held(self) -> Self::Held;

    fn write(self, tag: &mut Tag);

    fn attach(self, element: &Element, is_hydrating: bool) -> Self::State;

    fn replace(self, state: &mut Self::State);

    /// Lets an enclosing `Suspense` see the resources that it reads.
    fn read_sources(&self) {}

    /// Called in the browser when Leptos turns this into an `AnyAttribute`.
    fn on_erased(&self) {}
}

/// The start tag that Leptos is writing. It adds `class` and `style` last, and escapes them then.
pub struct Tag<'a> {
    /// The HTML so far, which ends inside the tag.
    pub attributes: &'a mut String,
    pub class: &'a mut String,
    pub style: &'a mut String,
    pub inner_html: &'a mut String,
}

impl Tag<'_> {
    /// Runs `write` on an empty tag, and returns its attributes, class and style.
    pub fn scratch(write: impl FnOnce(&mut Tag)) -> [String; 3] {
        let mut parts: [String; 3] = Default::default();
        let [attributes, class, style] = &mut parts;
        write(&mut Tag { attributes, class, style, inner_html: &mut String::new() });
        parts
    }

    pub fn write(&mut self, attribute: AnyAttribute) {
        attribute.to_html(self.attributes, self.class, self.style, self.inner_html);
    }
}

macro_rules! impl_attribute {
    ($name:ty) => {
        const _: () = {
            use leptos::attr::{
                Attribute, NextAttribute,
                any_attribute::{AnyAttribute, IntoAnyAttribute},
            };
            use $crate::attached::adapter::{OwnAttribute, Tag};

            impl NextAttribute for $name {
                type Output<Next: Attribute> = Vec<AnyAttribute>;

                fn add_any_attr<Next: Attribute>(self, next: Next) -> Self::Output<Next> {
                    vec![self.into_any_attr(), next.into_any_attr()]
                }
            }

            impl Attribute for $name {
                const MIN_LENGTH: usize = 0;
                type State = <Self as OwnAttribute>::State;
                type AsyncOutput = Self;
                type Cloneable = <Self as OwnAttribute>::Held;
                type CloneableOwned = <Self as OwnAttribute>::Held;

                fn html_len(&self) -> usize {
                    // In the browser, only `into_any_attr` asks for the length.
                    if !$crate::page::SERVER {
                        self.on_erased();
                    }
                    0
                }

                fn to_html(
                    self,
                    attributes: &mut String,
                    class: &mut String,
                    style: &mut String,
                    inner_html: &mut String,
                ) {
                    if $crate::page::SERVER {
                        self.write(&mut Tag { attributes, class, style, inner_html });
                    }
                }

                fn hydrate<const FROM_SERVER: bool>(
                    self,
                    element: &web_sys::Element,
                ) -> <Self as Attribute>::State {
                    self.attach(element, FROM_SERVER)
                }

                fn build(self, element: &web_sys::Element) -> <Self as Attribute>::State {
                    self.attach(element, false)
                }

                fn rebuild(self, state: &mut <Self as Attribute>::State) {
                    self.replace(state);
                }

                fn into_cloneable(self) -> Self::Cloneable {
                    self.into_held()
                }

                fn into_cloneable_owned(self) -> Self::CloneableOwned {
                    self.into_held()
                }

                fn dry_resolve(&mut self) {
                    self.read_sources();
                }

                async fn resolve(self) -> Self {
                    self
                }
            }
        };
    };
}
