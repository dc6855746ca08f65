use leptos::prelude::*;

/// The signals that a scenario's view reads and its check turns.
#[derive(Clone, Copy)]
pub struct Knobs {
    /// Starts at 1.
    pub number: RwSignal<usize>,
    /// Starts true.
    pub on: RwSignal<bool>,
    /// Starts false.
    pub off: RwSignal<bool>,
    /// Starts false. For a load or an error.
    pub busy: RwSignal<bool>,
    /// Starts as 1, 2, 3.
    pub list: RwSignal<Vec<usize>>,
    /// Starts empty.
    pub text: RwSignal<String>,
    is_hydrating: bool,
}

impl Knobs {
    pub fn new(is_hydrating: bool) -> Self {
        Self {
            number: RwSignal::new(1),
            on: RwSignal::new(true),
            off: RwSignal::new(false),
            busy: RwSignal::new(false),
            list: RwSignal::new(vec![1, 2, 3]),
            text: RwSignal::default(),
            is_hydrating,
        }
    }

    /// Waits as a `Resource` does: on the server and client-side, but not while hydrating.
    pub async fn load(self) {
        #[cfg(not(target_arch = "wasm32"))]
        tokio::time::sleep(std::time::Duration::from_millis(2)).await;
        for _ in 0..if self.is_hydrating { 0 } else { 20 } {
            leptos::task::tick().await;
        }
    }

    /// `view`, after [`Self::load`], in a `Suspense` of its own.
    pub fn late<View: IntoView + 'static>(
        self,
        view: impl Fn() -> View + Copy + Send + Sync + 'static,
    ) -> impl IntoView {
        let loaded = move || {
            Suspend::new(async move {
                self.load().await;
                view()
            })
        };
        view! { <Suspense fallback=|| view! { <i class="fallback"></i> }>{loaded}</Suspense> }
    }

    /// A row for each number in `list`.
    pub fn rows<View: IntoView + 'static>(
        self,
        row: impl Fn(usize) -> View + Copy + Send + Sync + 'static,
    ) -> impl IntoView {
        view! { <For each=move || self.list.get() key=|n| *n children=row/> }
    }

    pub fn log(self, entry: impl std::fmt::Display) {
        self.text.write().push_str(&format!("{entry};"));
    }
}
