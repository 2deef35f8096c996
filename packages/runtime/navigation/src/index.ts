export { loadNavigation, type LoadOptions } from "./loadNavigation";
export { Navigation, type NavigationProps } from "./react";
export {
  navigationOf,
  NAVIGATION_FILE,
  pagePath,
  unescaped,
  type NavigationChild,
  type NavigationPage,
  type NavigationRoot,
} from "./tree";
