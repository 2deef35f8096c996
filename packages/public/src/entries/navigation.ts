export {
  loadNavigation,
  type LoadOptions,
  type NavigationChild,
  type NavigationRoot,
} from "@schemawright/navigation";
