"use client";

export { Navigation, type NavigationProps } from "@schemawright/navigation";
