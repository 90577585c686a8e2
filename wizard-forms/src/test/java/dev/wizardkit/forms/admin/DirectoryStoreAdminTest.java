package dev.wizardkit.forms.admin;

class DirectoryStoreAdminTest extends StoreAdminContract {}
