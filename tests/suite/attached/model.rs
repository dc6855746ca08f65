//! Seeded trees of Leptos's control flow, erased components and nested containers, under seeded
//! changes. After each change every child is where a simple model says.
//!
//! `MODEL_SEEDS=200 STALL_SECONDS=900 scripts/test only model::` makes a long run.

use fastrand::Rng;
use leptos::either::Either;

use crate::support::*;

const FLAGS: usize = 4;
const STEPS: usize = 25;
/// Always run.
/// - 46: a root swaps behind an error's fallback, which came up behind a loading one.
/// - 125: a rebuilt component with a live value comes back from a hydrated `ErrorBoundary`.
/// - 216: one fallback gives way to another, beside content with no setter.
const RARE_SEEDS: [u64; 3] = [46, 125, 216];

static NAME: AttachedProperty<usize> = AttachedProperty::new("name");

#[derive(Clone, Copy, Debug, PartialEq)]
enum Root {
    Element,
    Boxed,
    Swaps(usize),
    /// In a closure that runs again with this flag.
    Rebuilt(usize),
    /// An erased component that has no element while this flag is off.
    Optional(usize),
    /// An erased component whose root is a `Suspense`.
    Loaded,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Left {
    Unset,
    Fixed,
    Live,
    When(usize),
}

#[derive(Clone, Debug)]
enum Tree {
    Leaf(usize, Root, Left),
    Show(usize, Vec<Tree>, Vec<Tree>),
    For(usize, Root, Left),
    Suspense(usize, Vec<Tree>),
    Transition(usize, Vec<Tree>),
    Boundary(usize, Vec<Tree>),
    Canvas(Vec<Tree>),
    Highlighter(Vec<Tree>),
}

#[derive(Clone, Copy)]
struct State {
    knobs: Knobs,
    /// The first are for `Show`s and roots, and the rest for loads and errors.
    flags: [RwSignal<bool>; 2 * FLAGS],
}

/// A random `usize` differs between the server and wasm.
fn below(random: &mut Rng, end: usize) -> usize {
    random.u32(..end as u32) as usize
}

fn grow(random: &mut Rng, depth: u8, next_id: &mut usize, has_empty_roots: bool) -> Vec<Tree> {
    let count = 1 + below(random, 3);
    let one = |_| {
        *next_id += 10;
        let (id, flag, busy) = (*next_id, below(random, FLAGS), FLAGS + below(random, FLAGS));
        let root =
            [Root::Element, Root::Boxed, Root::Swaps(flag), Root::Rebuilt(flag)][below(random, 4)];
        let left = [Left::Unset, Left::Fixed, Left::Live, Left::When(below(random, FLAGS))]
            [below(random, 4)];
        // Drawn from the id, so that the rare seeds keep their trees.
        let root = match (*next_id / 10 + flag) % 5 {
            0 if has_empty_roots => Root::Optional(flag),
            1 if has_empty_roots => Root::Loaded,
            _ => root,
        };
        let kind = if depth == 0 { 0 } else { random.u8(..10) };
        let mut inner = || grow(random, depth - 1, next_id, has_empty_roots);
        match kind {
            0..3 => Tree::Leaf(id, root, left),
            3 => Tree::Show(flag, inner(), inner()),
            4 => Tree::For(id, root, left),
            5 => Tree::Suspense(busy, inner()),
            6 => Tree::Transition(busy, inner()),
            7 => Tree::Boundary(busy, inner()),
            8 => Tree::Canvas(inner()),
            _ => Tree::Highlighter(inner()),
        }
    };
    (0..count).map(one).collect()
}

/// Out of order, with or without our containers, Leptos 0.8 swaps the halves of an `ErrorBoundary`
/// in a `Suspense`, and can give nested `Suspense`s in an `ErrorBoundary` the id of a later one.
fn streams_out_of_order(trees: &[Tree], in_suspense: bool, in_boundary: bool) -> bool {
    let all = |trees: &[Tree]| streams_out_of_order(trees, in_suspense, in_boundary);
    trees.iter().all(|tree| match tree {
        Tree::Leaf(_, root, _) | Tree::For(_, root, _) => {
            *root != Root::Loaded || !(in_suspense && in_boundary)
        }
        Tree::Show(_, on, off) => all(on) && all(off),
        Tree::Suspense(_, inner) | Tree::Transition(_, inner) => {
            !(in_suspense && in_boundary) && streams_out_of_order(inner, true, in_boundary)
        }
        Tree::Boundary(_, inner) => !in_suspense && streams_out_of_order(inner, false, true),
        Tree::Canvas(inner) | Tree::Highlighter(inner) => all(inner),
    })
}

/// What `Show` does. In Leptos 0.9.0-rc1, `Show` itself panics if its condition changes in the
/// update that disposes of it.
fn show<On: IntoView + 'static, Off: IntoView + 'static>(
    flag: RwSignal<bool>,
    on: impl Fn() -> On + Send + 'static,
    off: impl Fn() -> Off + Send + 'static,
) -> AnyView {
    let is_on = ArcMemo::new(move |_| flag.get());
    (move || if is_on.get() { Either::Left(on()) } else { Either::Right(off()) }).into_any()
}

impl State {
    fn leaf(self, id: usize, root: Root, left: Left) -> AnyView {
        let name: &'static str = id.to_string().leak();
        let setter = move || {
            let place = match left {
                Left::Unset => return NAME.set(id),
                Left::Fixed => Canvas::left(id as f64),
                Left::Live => Canvas::left(move || (id + 1000 * self.knobs.number.get()) as f64),
                Left::When(flag) => Canvas::left(id as f64).when(self.flags[flag]),
            };
            place.and(NAME.set(id))
        };
        match root {
            Root::Element => view! { <div id=name class="probe" {..setter()}/> }.into_any(),
            Root::Boxed => view! { <Boxed id={name} {..setter()}/> }.into_any(),
            Root::Swaps(flag) => {
                let div = move || view! { <div id=name class="probe"/> };
                let section = move || view! { <section id=name class="probe"/> };
                show(self.flags[flag], div, section).add_any_attr(setter()).into_any()
            }
            Root::Rebuilt(flag) => (move || {
                self.flags[flag].track();
                view! { <Boxed id={name} {..setter()}/> }
            })
            .into_any(),
            Root::Optional(flag) => {
                let component = move || self.flags[flag].get().then(|| view! { <Tile id=name/> });
                component.into_any().add_any_attr(setter()).into_any()
            }
            Root::Loaded => {
                let component = self.knobs.late(move || view! { <Tile id=name/> });
                component.into_any().add_any_attr(setter()).into_any()
            }
        }
    }

    fn all(self, trees: &[Tree]) -> AnyView {
        trees.iter().map(|tree| self.view(tree.clone())).collect_view().into_any()
    }

    fn view(self, tree: Tree) -> AnyView {
        let fallback = || view! { <u/> };
        match tree {
            Tree::Leaf(id, root, left) => self.leaf(id, root, left),
            Tree::Show(flag, on, off) => {
                show(self.flags[flag], move || self.all(&on), move || self.all(&off))
            }
            Tree::For(id, root, left) => self.knobs.rows(move |n| self.leaf(id + n, root, left)).into_any(),
            Tree::Suspense(busy, inner) => {
                view! { <Suspense fallback>{self.all(&inner)}{loading(self.flags[busy])}</Suspense> }.into_any()
            }
            Tree::Transition(busy, inner) => {
                view! { <Transition fallback>{self.all(&inner)}{loading(self.flags[busy])}</Transition> }.into_any()
            }
            Tree::Boundary(busy, inner) => {
                view! { <ErrorBoundary fallback=move |_| fallback()>{self.all(&inner)}{failing(self.flags[busy])}</ErrorBoundary> }.into_any()
            }
            Tree::Canvas(inner) => view! { <Canvas>{self.all(&inner)}</Canvas> }.into_any(),
            Tree::Highlighter(inner) => view! { <Highlighter>{self.all(&inner)}</Highlighter> }.into_any(),
        }
    }

    /// The id and the left of each leaf that shows when nothing is loading or failing.
    fn expect(self, trees: &[Tree], leaves: &mut Vec<(usize, usize)>) {
        let is_on = |flag: usize| self.flags[flag].get_untracked();
        let leaf = |id: usize, left: Left| match left {
            Left::Live => (id, id + 1000 * self.knobs.number.get_untracked()),
            Left::Fixed => (id, id),
            Left::When(flag) if is_on(flag) => (id, id),
            _ => (id, 0),
        };
        for tree in trees {
            match tree {
                Tree::Leaf(_, Root::Optional(flag), _) | Tree::For(_, Root::Optional(flag), _)
                    if !is_on(*flag) => {}
                Tree::Leaf(id, _, left) => leaves.push(leaf(*id, *left)),
                Tree::For(id, _, left) => {
                    leaves.extend(
                        self.knobs.list.get_untracked().iter().map(|n| leaf(id + n, *left)),
                    );
                }
                Tree::Show(flag, on, off) => {
                    self.expect(if is_on(*flag) { on } else { off }, leaves)
                }
                Tree::Suspense(_, inner)
                | Tree::Transition(_, inner)
                | Tree::Boundary(_, inner)
                | Tree::Canvas(inner)
                | Tree::Highlighter(inner) => self.expect(inner, leaves),
            }
        }
    }

    fn change(self, random: &mut Rng) -> String {
        match random.u8(..8) {
            0 => self.knobs.number.update(|number| *number = *number % 3 + 1),
            1 => {
                let mut list: Vec<usize> = (1..6).filter(|_| random.bool()).collect();
                random.shuffle(&mut list);
                self.knobs.list.set(list);
            }
            2 => self.flags[FLAGS..]
                .iter()
                .filter(|flag| flag.get_untracked())
                .for_each(|flag| flag.set(false)),
            _ => self.flags[below(random, 2 * FLAGS)].update(|flag| *flag = !*flag),
        }
        let flags: String =
            self.flags.iter().map(|flag| if flag.get_untracked() { '1' } else { '0' }).collect();
        format!("{flags} {:?}; ", self.knobs.list.get_untracked())
    }
}

/// The order within a `For` is up to Leptos, which can get it wrong when one update both adds and
/// moves rows: from 2, 4, 1 to 5, 3, 1, 4, 2 it draws 4, 5, 3, 1, 2.
fn with_rows_sorted(leaves: &[(usize, usize)]) -> Vec<(usize, usize)> {
    let mut leaves = leaves.to_vec();
    leaves.chunk_by_mut(|one, next| one.0 / 10 == next.0 / 10).for_each(<[_]>::sort);
    leaves
}

async fn check(seed: u64, trees: &[Tree], state: State, page: Page) {
    page.allow_redraw();
    let (mut random, mut history) = (Rng::with_seed(seed), String::new());
    for _ in 0..STEPS {
        for _ in 0..1 + below(&mut random, 3) {
            history += &state.change(&mut random);
        }
        history += "| ";
        settle().await;
        page.allow_failed_inserts();

        let mut expected = Vec::new();
        state.expect(trees, &mut expected);
        let place = |child: &web_sys::HtmlElement| {
            (child.id().parse().unwrap(), child.offset_left() as usize)
        };
        let found: Vec<(usize, usize)> = page.all(".probe").iter().map(place).collect();
        let story = || format!("seed {seed}: {found:?}, not {expected:?}\n{history}\n{trees:?}");
        if page.all("u").is_empty() {
            assert!(with_rows_sorted(&found) == with_rows_sorted(&expected), "{}", story());
            let names: Vec<usize> = found.iter().map(|child| child.0).collect();
            assert_eq!(page.texts("output"), [format!("{names:?}")], "{}", story());
        } else {
            assert!(found.iter().all(|child| expected.contains(child)), "{}", story());
        }
    }
}

#[cfg_attr(not(target_arch = "wasm32"), tokio::test)]
#[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
async fn every_child_is_where_the_model_says() {
    let first = option_env!("MODEL_FIRST_SEED").map_or(0, |seed| seed.parse().unwrap());
    let count = option_env!("MODEL_SEEDS").map_or(12, |count| count.parse().unwrap());
    for seed in RARE_SEEDS.into_iter().chain((first..).take(count)) {
        let has_empty_roots = !RARE_SEEDS.contains(&seed);
        let trees =
            std::sync::Arc::new(grow(&mut Rng::with_seed(seed), 3, &mut 0, has_empty_roots));
        leptos::logging::log!("seed {seed}");
        let state = std::cell::Cell::new(None);
        let view = |knobs| {
            let now =
                State { knobs, flags: std::array::from_fn(|at| RwSignal::new(at < FLAGS / 2)) };
            state.set(Some(now));
            let trees = trees.clone();
            NAME.collect(
                Box::new(move || view! { <Canvas>{now.all(&trees)}</Canvas> }.into_any()),
                |names, content| {
                    view! { {content}<output>{move || format!("{:?}", names.get())}</output> }
                },
            )
        };
        let run_check: Check = &|page| {
            let (trees, state) = (trees.clone(), state.get().unwrap());
            Box::pin(async move { check(seed, &trees, state, page).await })
        };
        let modes = [Mode::Client, Mode::InOrder, Mode::OutOfOrder];
        let modes = &modes[..if streams_out_of_order(&trees, false, false) { 3 } else { 2 }];
        run_in(modes, &format!("model::{seed}"), &view, run_check).await;
    }
}
