//! Scenarios and settings as maps from key to value, for JSON and for the page's workers.

use super::Scenario;
use super::page::CHAIN;
use super::vary::{SEEDS, VARY};
use serde::ser::{Serialize, SerializeMap, Serializer};

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.settings().iter().count()))?;
        for (parameter, value) in self.settings().iter() {
            match parameter.key {
                key if key == VARY.parameter.key => map.serialize_entry(key, &self.get(&VARY)),
                key if key == SEEDS.parameter.key => map.serialize_entry(key, &self.get(&SEEDS).map(String::from)),
                key if key == CHAIN.parameter.key => map.serialize_entry(key, &self.get(&CHAIN)),
                key => map.serialize_entry(key, &parameter.serialised(value)),
            }?;
        }
        map.end()
    }
}

#[cfg(any(test, feature = "wasm"))]
mod deserialise {
    use crate::scenario::given::Given;
    use crate::scenario::table::table;
    use crate::settings::{Settings, Value};
    use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};

    impl<'de> Deserialize<'de> for Settings {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_map(SettingsVisitor)
        }
    }

    /// A number, a string or null.
    struct Plain(Value);

    impl<'de> Deserialize<'de> for Plain {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            deserializer.deserialize_any(Self(Value::None))
        }
    }

    impl Visitor<'_> for Plain {
        type Value = Self;

        fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
            formatter.write_str("a setting's value")
        }

        fn visit_unit<E>(self) -> Result<Self, E> {
            Ok(self)
        }

        fn visit_f64<E>(self, number: f64) -> Result<Self, E> {
            Ok(Self(number.into()))
        }

        fn visit_i64<E: Error>(self, number: i64) -> Result<Self, E> {
            self.visit_f64(number as f64)
        }

        fn visit_u64<E: Error>(self, number: u64) -> Result<Self, E> {
            self.visit_f64(number as f64)
        }

        fn visit_str<E>(self, text: &str) -> Result<Self, E> {
            Ok(Self(text.to_owned().into()))
        }
    }

    struct SettingsVisitor;

    impl<'de> Visitor<'de> for SettingsVisitor {
        type Value = Settings;

        fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
            formatter.write_str("settings")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Settings, A::Error> {
            let (parameters, mut given) = (&table().parameters, Given::nothing());
            while let Some(key) = map.next_key::<String>()? {
                let row = table().row_of(&key).ok_or_else(|| A::Error::custom("a setting is unknown"))?;
                given.0[row] = Some(map.next_value::<Plain>()?.0);
            }
            Ok(parameters.iter().zip(given.0).filter_map(|(&parameter, value)| Some((parameter, value?))).collect())
        }
    }
}
