//! A component per route.

mod basket;
mod catalogue;
mod checkout;
mod not_found;
mod record;
mod sign_in;
mod sort;

pub use basket::BasketPage;
pub use catalogue::CataloguePage;
pub use checkout::CheckoutPage;
pub use not_found::NotFoundPage;
pub use record::RecordPage;
pub use sign_in::SignInPage;
pub use sort::Sort;
