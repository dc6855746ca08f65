use std::{iter, sync::Arc};

use leptos::{attr::Attribute, prelude::*};
use web_sys::Element;

use super::{
    AnyProperty, IntoLive, Live, SERVER,
    browser::Application,
    live::Source,
    property::{AnyValue, PropertyId},
    scope::{Readership, Scope},
    server::{self, Tag},
    unapplied::Unapplied,
    values::Claim,
};

/// The attribute by which a child carries a value. Spread it on any element or component.
///
/// It finds its container when it is rendered, so it can be made anywhere, cloned, and spread many
/// times. Outside a container that reads it, it does nothing. Of two setters of one property on
/// one child, the later wins.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// # Owner::new().with(|| {
/// let wide = RwSignal::new(false);
/// let second_row = Grid::row(2);
/// view! {
///     <Grid rows=2 columns=2>
///         <p {..second_row.clone()} {..Grid::column_span(2).when(wide)}/>
///         <p {..second_row}/>
///     </Grid>
/// };
/// # });
/// ```
#[must_use = "a setter does nothing until it is spread on a child: <Child {..setter}/>"]
pub struct Setter {
    first: Setting,
    rest: Vec<Setting>,
    /// Set when the setter is for one reader alone, whatever container is above.
    own_scope: Option<Scope>,
    /// On the server, a bare `Suspend` is written under no owner of its own; this stands in.
    made_under: Option<WeakOwner>,
    stage: Stage,
    unapplied: Unapplied,
}

/// How far a setter has travelled through Leptos.
///
/// An element builds its own attributes as they are. Attributes spread on an erased component are
/// made cloneable and then cloned for each root element, once: those must follow a swapped root.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Fresh,
    Cloneable,
    Spread,
}

/// One property and where its value comes from.
#[derive(Clone)]
pub(super) struct Setting {
    property: &'static dyn AnyProperty,
    source: ErasedSource,
}

#[derive(Clone)]
enum ErasedSource {
    Fixed(AnyValue),
    Changing(Arc<dyn Fn() -> Option<AnyValue> + Send + Sync>),
}

impl ErasedSource {
    fn read(&self) -> Option<AnyValue> {
        match self {
            Self::Fixed(value) => Some(value.clone()),
            Self::Changing(read) => read(),
        }
    }
}

impl Setting {
    pub(super) fn read(&self) -> Option<AnyValue> {
        self.property.admit(self.source.read()?)
    }

    pub(super) fn can_change(&self) -> bool {
        matches!(self.source, ErasedSource::Changing(_))
    }
}

impl Setter {
    pub(super) fn new<T: Send + Sync + 'static>(
        property: &'static dyn AnyProperty,
        value: Live<T>,
    ) -> Self {
        let source = match value.0 {
            Source::Fixed(value) => ErasedSource::Fixed(Arc::new(value)),
            Source::Changing(read) => {
                ErasedSource::Changing(Arc::new(move || Some(Arc::new(read()))))
            }
        };
        Self {
            first: Setting { property, source },
            rest: Vec::new(),
            own_scope: None,
            made_under: SERVER.then(Owner::current).flatten().map(|owner| owner.downgrade()),
            stage: Stage::Fresh,
            unapplied: Unapplied::default(),
        }
    }

    /// Applies only while `condition` holds: a `bool`, a signal or a closure.
    ///
    /// While it does not, an earlier setter of the same property shows through.
    pub fn when<Marker>(mut self, condition: impl IntoLive<bool, Marker>) -> Self {
        let condition = condition.into_live();
        for setting in iter::once(&mut self.first).chain(&mut self.rest) {
            let (condition, source) = (condition.clone(), setting.source.clone());
            setting.source = ErasedSource::Changing(Arc::new(move || {
                condition.get().then(|| source.read()).flatten()
            }));
        }
        self
    }

    /// Joins two setters into one, as `Grid::cell` joins a row and a column.
    pub fn and(mut self, later: Self) -> Self {
        self.rest.reserve_exact(1 + later.rest.len());
        self.rest.push(later.first);
        self.rest.extend(later.rest);
        self
    }

    pub(super) fn read_by(mut self, scope: Scope) -> Self {
        self.own_scope = Some(scope);
        self
    }

    /// Calls `each` for the settings that some container above reads, with their unread claims.
    pub(super) fn for_each_claim(self, mut each: impl FnMut(Setting, Claim)) {
        self.unapplied.dismiss();
        // Each private reader is a property of its own, so that two on one element both apply.
        let private = (self.own_scope.as_deref()).map(PropertyId::of);
        let scope = self.own_scope.or_else(Scope::current).or_else(|| {
            let owner = self.made_under.filter(|_| SERVER)?.upgrade()?;
            owner.with(Scope::current)
        });
        let Some(scope) = scope else { return };
        for setting in iter::once(self.first).chain(self.rest) {
            let property = private.unwrap_or(PropertyId::of(setting.property));
            if let Some(readership) = Readership::find(&scope, property) {
                let claim = Claim { property, value: None, readership };
                each(setting, claim);
            }
        }
    }

    pub(super) fn is_spread(&self) -> bool {
        self.stage == Stage::Spread
    }

    fn write_html(self, tag: &mut Tag) {
        server::write_setter(self, tag);
    }

    fn apply(self, element: &Element, hydrating: bool) -> Application {
        // A container's marks on its own element may rest on what only the browser knows.
        let is_served = hydrating && self.own_scope.is_none();
        Application::new(self, element, is_served)
    }

    fn reapply(self, state: &mut Application) {
        state.replace(self);
    }

    /// Lets an enclosing `Suspense` see the resources that the value reads.
    pub(super) fn read_sources(&self) {
        for setting in iter::once(&self.first).chain(&self.rest) {
            setting.source.read();
        }
        if let Some(scope) = &self.own_scope {
            let values = super::Values::default();
            Tag::scratch(|tag| scope.readers[0].write_html(&values, tag));
        }
    }

    fn made_cloneable(mut self) -> Self {
        if self.stage == Stage::Fresh {
            self.stage = Stage::Cloneable;
            self.unapplied = Unapplied::watch(self.first.property);
        }
        self
    }
}

impl Clone for Setter {
    fn clone(&self) -> Self {
        Self {
            first: self.first.clone(),
            rest: self.rest.clone(),
            own_scope: self.own_scope.clone(),
            made_under: self.made_under.clone(),
            unapplied: self.unapplied.clone(),
            stage: match self.stage {
                Stage::Fresh => Stage::Fresh,
                Stage::Cloneable | Stage::Spread => Stage::Spread,
            },
        }
    }
}

impl_attribute!(Setter, Application);

// Setters are spread in hoisted closures and stored in contexts.
const _: fn() = || {
    fn assert_shareable<A: Attribute + Clone + Send + Sync>() {}
    assert_shareable::<Setter>();
};
