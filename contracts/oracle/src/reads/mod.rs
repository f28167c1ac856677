mod pair;
mod sep40;
