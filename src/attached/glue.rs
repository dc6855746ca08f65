//! The parts of Leptos's `Attribute` and `RenderHtml` that are the same for all our types.

/// Implements `Attribute` for a `Clone` type with the methods `write_html`, `apply`, `reapply`,
/// `read_sources` and `made_cloneable`.
macro_rules! impl_attribute {
    ($name:ty, $state:ty) => {
        const _: () = {
            use leptos::attr::{
                Attribute, NextAttribute,
                any_attribute::{AnyAttribute, IntoAnyAttribute},
            };

            impl NextAttribute for $name {
                type Output<Next: Attribute> = Vec<AnyAttribute>;

                fn add_any_attr<Next: Attribute>(self, next: Next) -> Self::Output<Next> {
                    vec![self.into_any_attr(), next.into_any_attr()]
                }
            }

            impl Attribute for $name {
                const MIN_LENGTH: usize = 0;
                type State = $state;
                type AsyncOutput = Self;
                type Cloneable = Self;
                type CloneableOwned = Self;

                fn html_len(&self) -> usize {
                    0
                }

                fn to_html(
                    self,
                    attributes: &mut String,
                    class: &mut String,
                    style: &mut String,
                    inner_html: &mut String,
                ) {
                    self.write_html(&mut $crate::attached::server::Tag {
                        attributes,
                        class,
                        style,
                        inner_html,
                    });
                }

                fn hydrate<const FROM_SERVER: bool>(self, element: &web_sys::Element) -> $state {
                    self.apply(element, FROM_SERVER)
                }

                fn build(self, element: &web_sys::Element) -> $state {
                    self.apply(element, false)
                }

                fn rebuild(self, state: &mut $state) {
                    self.reapply(state);
                }

                fn into_cloneable(self) -> Self {
                    self.made_cloneable()
                }

                fn into_cloneable_owned(self) -> Self {
                    self.made_cloneable()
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

/// Implements `AddAnyAttr` by erasing the view, so that attributes reach its root elements.
macro_rules! impl_add_any_attr {
    ($name:ty) => {
        impl leptos::prelude::AddAnyAttr for $name {
            type Output<Added: leptos::attr::Attribute> =
                leptos::tachys::view::any_view::AnyViewWithAttrs;

            fn add_any_attr<Added: leptos::attr::Attribute>(
                self,
                added: Added,
            ) -> Self::Output<Added> {
                leptos::prelude::IntoAny::into_any(self).add_any_attr(added)
            }
        }
    };
}
