import { expect, test } from "vitest";
import { inverseChoices, roleOf } from "../src/names/relationNames";
import { identifier, singular, wordsOf } from "../src/names/words";

test.each([
  ["order_lines", "OrderLine"],
  ["ORDER DETAILS", "OrderDetail"],
  ["people", "Person"],
  ["categories", "Category"],
  ["statuses", "Status"],
  ["status", "Status"],
  ["addresses", "Address"],
  ["news", "News"],
  ["series", "Series"],
  ["user_metadata", "UserMetadata"],
  ["sms", "Sms"],
  ["photos", "Photo"],
  ["menus", "Menu"],
  ["schemas", "Schema"],
  ["alias", "Alias"],
  ["analysis", "Analysis"],
  ["jobs", "Job"],
  ["XMLDocuments", "XmlDocument"],
  ["customerIDs", "CustomerId"],
  ["2fa_codes", "_2faCode"],
  ["v1.10_rules", "V1_10Rule"],
  ["größen", "Größen"],
  ["--", "Unnamed"],
])("the table %s is a %s", (table, name) => {
  expect(identifier(singular(wordsOf(table)), "Pascal", false)).toBe(name);
});

test("GraphQL gets names in ASCII", () => {
  const names = ["größe", "名前"].map((each) =>
    identifier(wordsOf(each), "camel", true),
  );
  expect(names).toEqual(["grosse", "u540du524d"]);
});

test.each([
  ["shipper_id", "id", "shipper"],
  ["ShipperID", "ShipperID", "shipper"],
  ["id_carrier", "id", "carrier"],
  ["carrier_code", "code", "carrier"],
  ["billtoaddressid", "addressid", "billtoaddress"],
  ["id", "id", "shipper"],
  ["paid", "id", "paid"],
  ["reports_to", "id", "reports to"],
])(
  "%s, which refers to %s of Shipper, is the relation %s",
  (column, key, words) => {
    expect(roleOf(column, key, ["shipper"]).join(" ")).toBe(words);
  },
);

test.each([
  ["user", "message", true, "messages"],
  ["sender", "message", false, "messages"],
  ["sender", "message", true, "sender messages"],
  ["parent", "user", false, "children"],
  ["manager", "user", false, "manager users"],
])("the other side of %s in %s", (role, from, hasRivals, words) => {
  expect(
    inverseChoices([role], [from], ["user"], true, hasRivals)[0].join(" "),
  ).toBe(words);
});
