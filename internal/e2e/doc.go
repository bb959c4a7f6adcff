// Package e2e tests the product from outside: the built command against schemas,
// in Neovim, installed as users install it and beside other programs for speed,
// and the script's handler in web frameworks.
// It is a module of its own so that users never download what it needs.
package e2e
