//! Data flows one way: no file of the library imports, however indirectly, a file that imports it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::visit::Visit;

/// A module's path from the crate's root, or an item's.
type Name = Vec<String>;

#[derive(Default)]
struct Module {
    /// Every path that it mentions, as written.
    mentions: Vec<Name>,
    /// By the name that a `use` brings in, the path as written.
    imports: BTreeMap<String, Name>,
}

impl Module {
    fn add_use(&mut self, mut path: Name, tree: &syn::UseTree) {
        match tree {
            syn::UseTree::Path(next) => self.add_use([path, vec![next.ident.to_string()]].concat(), &next.tree),
            syn::UseTree::Group(group) => group.items.iter().for_each(|tree| self.add_use(path.clone(), tree)),
            syn::UseTree::Name(syn::UseName { ident }) | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
                path.extend((ident != "self").then(|| ident.to_string()));
                self.imports.insert(path[path.len() - 1].clone(), path.clone());
                self.mentions.push(path);
            }
            syn::UseTree::Glob(_) => self.mentions.push(path),
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let before = self.mentions.len();
        self.add_use(Vec::new(), &item.tree);
        // A re-export only passes a name on. Whoever uses that name depends on where it is defined.
        if !matches!(item.vis, syn::Visibility::Inherited) {
            self.mentions.truncate(before);
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            syn::visit::visit_item_mod(self, item);
        }
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }
}

fn read_modules(folder: &Path, parent: &Name, modules: &mut BTreeMap<Name, Module>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = (!["mod", "lib"].contains(&&*stem)).then_some(stem.clone());
        let name: Name = parent.iter().cloned().chain(own).collect();
        if ["bin", "tests", "testing"].contains(&&*stem) {
        } else if path.is_dir() {
            read_modules(&path, &name, modules);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let file = syn::parse_file(&std::fs::read_to_string(&path).unwrap()).unwrap();
            modules.entry(name).or_default().visit_file(&file);
        }
    }
}

/// The module that defines what a path names, following re-exports. `None` if it is not a path into the crate.
fn definer(modules: &BTreeMap<Name, Module>, from: &Name, path: &[String]) -> Option<Name> {
    let (mut module, (first, rest)) = (from.clone(), path.split_first()?);
    match first.as_str() {
        "crate" => module.clear(),
        "super" => _ = module.pop(),
        _ => module.push(first.clone()),
    }
    if !modules.contains_key(&module) {
        return None;
    }
    for segment in rest {
        let child = [module.clone(), vec![segment.clone()]].concat();
        if !modules.contains_key(&child) {
            let passed_on = modules[&module].imports.get(segment).and_then(|path| definer(modules, &module, path));
            return passed_on.or(Some(module));
        }
        module = child;
    }
    Some(module)
}

fn dependencies() -> BTreeMap<Name, BTreeSet<Name>> {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &Vec::new(), &mut modules);
    let used_by = |(name, module): (&Name, &Module)| {
        (name.clone(), module.mentions.iter().filter_map(|path| definer(&modules, name, path)).collect())
    };
    modules.iter().map(used_by).collect()
}

/// Among the names, cut to their first `depth` parts.
fn assert_no_cycle(dependencies: &BTreeMap<Name, BTreeSet<Name>>, depth: usize) {
    let cut = |name: &Name| name[..depth.min(name.len())].join("::");
    let mut edges: BTreeSet<_> =
        dependencies.iter().flat_map(|(user, used)| used.iter().map(|used| (cut(user), cut(used)))).collect();
    loop {
        let (users, used): (BTreeSet<_>, BTreeSet<_>) = edges.iter().filter(|(a, b)| a != b).cloned().unzip();
        let before = edges.len();
        // An edge of a cycle has another before it and another after it.
        edges.retain(|(a, b)| a != b && used.contains(a) && users.contains(b));
        if edges.len() == before {
            return assert!(edges.is_empty(), "these imports form a cycle: {edges:#?}");
        }
    }
}

#[test]
fn neither_files_nor_folders_import_each_other() {
    let dependencies = dependencies();
    let name = |path: &str| path.split("::").map(String::from).collect::<Name>();
    assert!(dependencies[&name("country::builder")].contains(&name("spatial::knn_index")), "re-exports are followed");
    for depth in [usize::MAX, 2] {
        assert_no_cycle(&dependencies, depth);
    }
}

#[test]
fn each_module_uses_only_those_that_are_declared_before_it() {
    let declared =
        include_str!("../src/lib.rs").lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let order = Vec::from_iter(declared);
    let place = |name: &Name| name.first().map(|top| order.iter().position(|own| own == top).expect(top));
    for (user, used) in dependencies().iter().filter(|(user, _)| !user.is_empty()) {
        used.iter().for_each(|name| assert!(place(name) <= place(user), "{user:?} uses {name:?}"));
    }
}

#[test]
fn only_its_own_code_and_its_figure_name_america() {
    let model = ["models", "america"].map(String::from).to_vec();
    let users = dependencies().into_iter().filter(|(user, used)| *user != model && used.contains(&model));
    assert_eq!(Vec::from_iter(users.map(|(user, _)| user.join("::"))), ["america::contacts", "figures::america"]);
}

#[test]
fn geometry_knows_nothing_of_people() {
    for (user, used) in dependencies().iter().filter(|(user, _)| user.first().is_some_and(|top| top == "spatial")) {
        for top in used.iter().filter_map(|name| name.first()) {
            assert!(["spatial", "index", "simd", "sorting", "work"].contains(&&**top), "{user:?} uses {top}");
        }
    }
}
