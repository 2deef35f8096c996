export {
  schemawright,
  schemawright as default,
  type VitePlugin,
} from "../vitePlugin";
