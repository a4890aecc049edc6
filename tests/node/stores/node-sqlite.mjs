// Run by contract.test.mjs, on a Node that has node:sqlite.
import { sqliteSuite } from "./suite.mjs";

sqliteSuite("node:sqlite");
