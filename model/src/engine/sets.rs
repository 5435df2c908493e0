//! Small sets that need no allocation.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// A set of up to 16 things, by index.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Set(pub u16);

impl Set {
    /// No index.
    pub const EMPTY: Self = Self(0);
    /// Indices run below this.
    pub const CAPACITY: usize = 16;

    /// Only `index`.
    #[inline]
    pub fn of(index: u8) -> Self {
        Self(1 << index)
    }

    /// The indices below `count`.
    #[inline]
    pub fn below(count: usize) -> Self {
        Self(((1u32 << count) - 1) as u16)
    }

    /// Whether `index` is in the set.
    #[inline]
    pub fn has(self, index: u8) -> bool {
        self.0 & Self::of(index).0 != 0
    }

    /// Adds or removes `index`.
    #[inline]
    pub fn put(&mut self, index: u8, present: bool) {
        *self = if present { *self | Self::of(index) } else { *self - Self::of(index) };
    }

    /// Whether there is no index.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The indices, rising.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = u8> + Clone {
        std::iter::from_fn(move || {
            let lowest = (self.0 != 0).then(|| self.0.trailing_zeros() as u8)?;
            self.0 &= self.0 - 1;
            Some(lowest)
        })
    }
}

impl FromIterator<u8> for Set {
    #[inline]
    fn from_iter<I: IntoIterator<Item = u8>>(indices: I) -> Self {
        indices.into_iter().fold(Self::EMPTY, |set, index| set | Self::of(index))
    }
}

impl BitOr for Set {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Set {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Set {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// An enum of at most 64 variants, or 128 for [`Wide`], each with a stable name and a sentence.
pub trait Listed: Copy + PartialEq + 'static {
    /// Every variant, in order.
    const ALL: &'static [Self];

    /// The position in [`ALL`](Self::ALL).
    fn index(self) -> usize;

    /// The name in reports and on the command line.
    fn name(self) -> &'static str;

    /// What it says.
    fn sentence(self) -> &'static str;

    /// The variant called `name`.
    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|item| item.name().eq_ignore_ascii_case(name))
    }
}

/// Declares a [`Listed`] enum, with an optional `facts` method from a third column.
macro_rules! listed {
    ($(#[$doc:meta])* $enum:ident: $facts:ty { $($variant:ident $name:literal $fact:expr, $sentence:literal;)* }) => {
        $crate::engine::listed!($(#[$doc])* $enum { $($variant $name, $sentence;)* });

        impl $enum {
            pub(crate) fn facts(self) -> $facts { match self { $(Self::$variant => $fact,)* } }
        }
    };
    ($(#[$doc:meta])* $enum:ident { $($(#[$mark:meta])* $variant:ident $name:literal, $sentence:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $enum { $(#[doc = $sentence] $(#[$mark])* $variant,)* }

        impl $crate::engine::Listed for $enum {
            const ALL: &'static [Self] = &[$(Self::$variant,)*];
            fn index(self) -> usize { self as usize }
            fn name(self) -> &'static str { match self { $(Self::$variant => $name,)* } }
            fn sentence(self) -> &'static str { match self { $(Self::$variant => $sentence,)* } }
        }

        impl std::fmt::Display for $enum {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad($crate::engine::Listed::name(*self))
            }
        }
    };
}
pub(crate) use listed;

macro_rules! flags {
    ($(#[$doc:meta])* $set:ident $bits:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $set<T>($bits, PhantomData<T>);

        impl<T: Listed> $set<T> {
            /// No variant.
            pub const NONE: Self = Self(0, PhantomData);

            /// Every variant.
            pub fn all() -> Self {
                Self::from_bits(<$bits>::MAX >> (<$bits>::BITS as usize - T::ALL.len()))
            }

            /// Only `item`.
            pub fn of(item: T) -> Self {
                Self::from_bits(1 << item.index())
            }

            /// Bit `n` stands for the variant with index `n`.
            pub fn bits(self) -> $bits {
                self.0
            }

            pub(crate) fn from_bits(bits: $bits) -> Self {
                Self(bits, PhantomData)
            }

            /// Whether `item` is in the set.
            pub fn has(self, item: T) -> bool {
                self.0 & Self::of(item).0 != 0
            }

            /// Adds `item`.
            pub fn add(&mut self, item: T) {
                *self |= Self::of(item);
            }

            /// Adds `item` if `condition` holds.
            pub fn add_if(&mut self, condition: bool, item: T) {
                self.0 |= <$bits>::from(condition) << item.index();
            }

            /// Whether there is no variant.
            pub fn is_empty(self) -> bool {
                self.0 == 0
            }

            /// How many variants there are.
            pub fn len(self) -> usize {
                self.0.count_ones() as usize
            }

            /// The variants, in the order of their declaration.
            pub fn iter(mut self) -> impl Iterator<Item = T> {
                std::iter::from_fn(move || {
                    let lowest = T::ALL.get(self.0.trailing_zeros() as usize)?;
                    self.0 &= self.0 - 1;
                    Some(*lowest)
                })
            }
        }

        impl<T: Listed> Default for $set<T> {
            fn default() -> Self {
                Self::NONE
            }
        }

        impl<T: Listed> FromIterator<T> for $set<T> {
            fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
                items.into_iter().fold(Self::NONE, |flags, item| flags | Self::of(item))
            }
        }

        impl<T: Listed, const N: usize> From<[T; N]> for $set<T> {
            fn from(items: [T; N]) -> Self {
                items.into_iter().collect()
            }
        }

        impl<T: Listed> BitOr for $set<T> {
            type Output = Self;
            fn bitor(self, other: Self) -> Self {
                Self::from_bits(self.0 | other.0)
            }
        }

        impl<T: Listed> BitOrAssign for $set<T> {
            fn bitor_assign(&mut self, other: Self) {
                self.0 |= other.0;
            }
        }

        impl<T: Listed> BitAnd for $set<T> {
            type Output = Self;
            fn bitand(self, other: Self) -> Self {
                Self::from_bits(self.0 & other.0)
            }
        }

        impl<T: Listed> Sub for $set<T> {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self::from_bits(self.0 & !other.0)
            }
        }

        /// The names, separated by commas.
        impl<T: Listed> fmt::Display for $set<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.iter().map(Listed::name).collect::<Vec<_>>().join(", "))
            }
        }

        impl<T: Listed> fmt::Debug for $set<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{{{self}}}")
            }
        }
    };
}

flags! {
    /// A set of the variants of a [`Listed`] enum.
    Flags u64
}

flags! {
    /// As [`Flags`], for up to 128 variants.
    Wide u128
}
