mod creators;
mod lists;
mod protocol;
mod views;
