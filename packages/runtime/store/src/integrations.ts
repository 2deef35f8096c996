import type { Translating } from "./client";
import { translateHasuras } from "./hasuraReplies";
import type { Data, Integration } from "./model";

function changes({ id: _, ...data }: Data, key: string): Data {
  delete data[key];
  return data;
}

/** For the API of `@crud`. */
export const crud: Integration = {
  list: { name: "PLURAL", isPaged: true, variables: { after: ({ id }) => id } },
  get: { name: "SINGULAR" },
  insert: { name: "createSINGULAR" },
  update: { name: "updateSINGULAR" },
  remove: { name: "deleteSINGULAR" },
};

const where = ({ id }: Data, key: string): Data => ({ [key]: { _eq: id } });

/** It uses the fields that every version of Hasura has, under either of its conventions for names. */
export const hasura: Integration = {
  list: {
    name: "PLURAL",
    isPaged: true,
    variables: {
      where: ({ id }, key) => (id === undefined ? {} : { [key]: { _gt: id } }),
      order_by: (_, key) => [{ [key]: "asc" }],
      orderBy: (_, key) => [{ [key]: "ASC" }],
      limit: () => 1000,
    },
  },
  get: { name: "PLURAL", variables: { where } },
  insert: { name: "insert_PLURAL" },
  update: { name: "update_PLURAL", variables: { where, _set: changes } },
  remove: { name: "delete_PLURAL", variables: { where } },
  translate: translateHasuras,
} as Translating;
